"""The automorphism panel."""

import tap
from driver import App


def enter(app, row, column, text):
    app.click(f"Q row {row}, column {column}")
    app.type(text + "\n")


def test_type_q_and_read_the_verdict():
    with App() as app:
        app.click("Isometry", role="page tab")
        app.find("This Q takes A to E")
        enter(app, 1, 1, "2")
        app.find("This Q does not take A to E")
        app.find("Qᵗ B(A) Q̂ and B(E) differ in 3 entries")
        enter(app, 2, 2, "1/2")
        app.find("This Q takes A to E")
        app.key("ctrl+z")
        app.find("This Q does not take A to E")
        app.click("Apply Q")
        app.find("a1, indices 1 2 3, value 2")


def test_singular_q_is_no_isometry():
    with App() as app:
        app.click("a20,")
        app.activate("win.page", "'isometry'")
        enter(app, 6, 6, "0")
        app.find("This Q does not take A to E: it is singular")
        app.find("Qᵗ B(A) Q̂ = B(E) holds, but det Q = 0")
        enter(app, 3, 2, "1/0")
        app.find("Row 3, column 2:")
        app.find("det Q = 0")


def test_paste_q_whole():
    with App() as app:
        app.activate("win.example", 1)
        app.activate("win.page", "'isometry'")
        app.set_clipboard("0 1 0\n1 0 0\n0 0 3\n")
        app.click("Q row 2, column 2")
        app.key("ctrl+v")
        app.find("det Q = −3")
        assert app.text("Q row 2, column 2") == "0"
        app.set_clipboard("[[1,0],[0,1]]")
        app.key("ctrl+v")
        app.find("Q is 2×2, but d is 3")
        app.set_clipboard("e^{123} + e^{145}")
        app.key("ctrl+v")
        app.find("Rank 5 of 5")


def test_target_and_presets():
    with App() as app:
        app.activate("win.page", "'isometry'")
        app.click("Set Q")
        app.press("A Random Matrix", role="menu item")
        app.find("This Q does not take A to E")
        app.click("Set Target")
        app.press("Pin the Family Moved by Q", role="menu item")
        app.find("This Q takes A to E")
        place = app.extents("Q row 1, column 1")
        app.click("Target", role="text")
        app.type("112\n")
        app.find("Line 1, column 1")
        app.key("ctrl+a")
        app.type("123\n")
        app.find("This Q does not take A to E")
        app.find("T3.1")
        app.wait_for(lambda: app.extents("Q row 1, column 1")[:2] == place[:2])


def test_enter_moves_on_and_long_entries_have_room():
    with App() as app:
        app.activate("win.example", 1)
        app.activate("win.page", "'isometry'")
        narrow = app.extents(app.find("Q row 2, column 1"))[2]
        enter(app, 1, 1, "2\n3\n4\n-123456789/1000000007")
        app.wait_for(lambda: app.has_state("Q row 2, column 2", "focused"))
        assert [app.text(f"Q row 1, column {n}") for n in (1, 2, 3)] == ["2", "3", "4"]
        app.wait_for(lambda: app.extents("Q row 2, column 1")[2] > 4 * narrow)


def test_q_hat_is_one_click_from_full_size():
    with App() as app:
        app.activate("win.example", 6)
        app.activate("win.page", "'isometry'")
        app.click("Show Q̂ at Full Size")
        app.wait_for(lambda: any(app.extents(hat)[3] > 28 * 17 for hat in app.find_all("Matrix Q̂")))
        app.click("Back to the Comparison")
        app.click("Apply Q")
        app.find("This Q leaves the family as it is")


def test_find_q():
    with App() as app:
        app.activate("win.page", "'isometry'")
        app.click("Set Target")
        app.press("Pin the Current Family", role="menu item")
        app.activate("win.load", "'2*124+356-123'")
        app.find("This Q does not take A to E")
        app.click("Find Q")
        for field in "ℚℝℂ":
            app.find(f"A and E are isometric over {field}")
        app.find("This Q takes A to E")
        enter(app, 1, 1, "17")
        app.find("This Q does not take A to E")
        app.find("A and E are isometric over ℚ")
        app.activate("win.load", "'135-146-236-245'")
        app.wait_until_gone("A and E are")
        app.click("Find Q")
        app.find("A and E are not isometric over ℚ")
        app.find("A and E are not isometric over ℝ")
        app.find("A and E are isometric over ℂ")
        # The exact Q has i in it.
        app.find("This Q takes A to E")
        app.activate("win.load", "'123+456+147+257+367'")
        app.find("Class: T7.5a")
        app.click("Set Target")
        app.press("Pin the Current Family", role="menu item")
        app.activate("win.load", "'123+145+167+246-257-347-356'")
        app.wait_until_gone("A and E are")
        app.click("Find Q")
        app.find("A and E are isometric over ℂ")
        app.click("Decimals")
        app.find("Over ℂ, rounded")
        app.key("Escape")
        app.wait_until_gone("Over ℂ, rounded")
        app.click("Set Target")
        app.press("The Family’s", role="menu item")
        app.find("This Q takes A to E")


def test_simplify():
    with App() as app:
        app.activate("win.all-on")
        app.activate("win.page", "'isometry'")
        app.click("Set Target")
        app.press("A Simpler Family", role="menu item")
        app.find("The simpler family is the target")
        app.click("Apply Q")
        app.wait_for(lambda: sum(app.has_state(cell, "pressed") for cell in app.find_all("a")) == 2)
        app.find("Rank 5 of 6")


tap.main(globals())
