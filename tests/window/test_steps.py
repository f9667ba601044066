"""The walks of the Lecture page."""

import tap
from driver import App


def open_walk(app, title):
    app.activate("win.page", "'lecture'")
    app.click(title, role="page tab")
    app.find("Step 1 of")


def test_construction_by_keys_and_buttons():
    with App() as app:
        open_walk(app, "Construction")
        app.find("Row and column 1 of A1 are zero; the rest takes 10 new parameters")
        app.key("Left", "Right")
        app.find("Column 1 of A2 is minus column 2 of A1")
        place = app.extents("Matrix A2")
        app.click("Next Step")
        app.find("Step 3 of 27")
        assert app.extents("Matrix A2") == place
        app.click("Last Step")
        app.find("A6 has no column after column 6, so C[6] is complete")
        app.key("Right", "Left")
        app.find("Step 26 of 27")
        app.click("First Step")
        app.find("Step 1 of 27")


def test_last_step_of_elimination_follows_the_family():
    with App() as app:
        open_walk(app, "Elimination")
        app.click("Last Step")
        app.find("Every row has a pivot: the rank is 6")
        app.click("a20,")
        app.find("3 rows are zero and have no pivot: the rank is 3")


def test_a_cell_still_to_come_keeps_its_value_back():
    with App() as app:
        open_walk(app, "Construction")
        app.key("Right")
        app.find("Step 2 of")
        app.key("Tab", "Tab", "Tab", "Down", "Down", "End")
        app.find("A2 row 3, column 6: not filled in yet")


def test_pick_an_entry_of_q_hat():
    with App() as app:
        open_walk(app, "Minor")
        app.click("Last Step")
        app.find("The entry is the difference: 1·1 − 0·0 = 1")
        app.click("First Step")
        hat = app.find("Matrix Q̂")
        for _ in range(12):
            app.key("Tab")
            if app.has_state(hat, "focused"):
                break
        app.key("Down", "Right", "Right", "Return")
        app.find("This entry of Q̂ is the minor of Q in rows 1 and 3, columns 1 and 4")


tap.main(globals())
