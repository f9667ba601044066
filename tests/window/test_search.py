"""Hints, completion, critical values and the Search page."""

import tap
from driver import App


def test_hints_complete_and_prune():
    with App() as app:
        app.find("a20, indices 4 5 6, value 1; a click lowers the rank")
        app.click("a20,")
        app.find("a8, indices 1 4 5, value 0; a click raises the rank")
        app.click("Hints")
        app.wait_for(lambda: app.find("a8,").name.endswith("value 0"))
        app.click("Complete")
        app.find("Rank 6 of 6")
        app.click("a2,")
        app.click("Prune")
        app.find("a2, indices 1 2 4, value 0")
        app.find("Rank 6 of 6")


def test_critical_value():
    with App() as app:
        app.activate("win.load", "'d=5; a2 a3 a4 a5=3'")
        app.find("a5, indices 1 3 5, value 3")
        app.key("Home", "Right", "Right", "Right", "Right")
        app.click("The rank drops to 3 at a₅ = 1", role="push button")
        app.find("Rank 3 of 5: deficient only at these values")


def test_search_and_load():
    with App() as app:
        app.activate("win.page", "'search'")
        app.find("Full rank: 10 of 190 supports")
        app.click("a₂, a₁₉", role="list item")
        app.find("a19, indices 3 5 6, value 1")
        app.activate("win.d", 20)
        app.click("Draw a Sample")
        app.wait_for(lambda: any("random draws" in n.name for n in app.find_all("Full rank:")))


def test_conditions_and_least_sizes():
    with App() as app:
        app.activate("win.d", 5)
        app.activate("win.all-on")
        app.activate("win.page", "'search'")
        app.click("Conditions")
        app.find("Minors: 252 in all, 222 nonzero, 192 distinct")
        app.click("Least Sizes")
        app.click("d = 10:", role="list item")
        app.find("Rank 10 of 10")


def test_the_controls_stand_in_one_line():
    with App(size=(1366, 768)) as app:
        app.activate("win.page", "'search'")

        def middle(name, role):
            _, y, _, height = app.extents(app.find(name, role))
            return height and y + height / 2

        app.wait_for(lambda: middle("Containing", "check box"))
        assert abs(middle("Containing", "check box") - middle("Parameters on", "label")) <= 1


tap.main(globals())
