"""The automorphism panel."""

import tap
from driver import App


def enter(app, row, column, text):
    app.click(f"Q row {row}, column {column}")
    app.type(text + "\n")


def test_type_q_and_read_the_verdict():
    with App() as app:
        app.click("Isometry", role="page tab")
        app.find("Q is an isometry")
        enter(app, 1, 1, "2")
        app.find("Q is not an isometry")
        app.find("Qᵗ B(A) Q̂ and B(E) differ in 3 entries")
        enter(app, 2, 2, "1/2")
        app.find("Q is an isometry")
        app.key("ctrl+z")
        app.find("Q is not an isometry")
        app.click("Apply Q")
        app.find("a1, indices 1 2 3, value 2")


def test_singular_q_is_no_isometry():
    with App() as app:
        app.click("a20,")
        app.activate("win.page", "'isometry'")
        enter(app, 6, 6, "0")
        app.find("Q is not an isometry: it is singular")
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
        app.find("Q is not an isometry")
        app.click("Target")
        app.press("Pin the Family Moved by Q", role="menu item")
        app.find("Q is an isometry")
        app.click("Target")
        app.press("Enter as Text", role="menu item")
        app.wait_for(lambda: app.has_state("Text", "focused"))
        app.type("112")
        app.key("ctrl+Return")
        app.find("Line 1, column 1")
        app.key("ctrl+a")
        app.type("123")
        app.key("ctrl+Return")
        app.find("Q is not an isometry")


def test_find_q():
    with App() as app:
        app.activate("win.page", "'isometry'")
        app.click("Target")
        app.press("Pin the Current Family", role="menu item")
        app.activate("win.load", "'2*124+356-123'")
        app.find("Q is not an isometry")
        app.click("Find Q")
        app.find("Isometric over Q")
        app.find("Q is an isometry")
        app.activate("win.load", "'135-146-236-245'")
        app.wait_until_gone("Isometric over Q")
        app.click("Find Q")
        app.find("Not isometric over Q")
        app.click("Bring to Normal Form")
        app.find("Q is an isometry")


def test_simplify():
    with App() as app:
        app.activate("win.all-on")
        app.activate("win.page", "'isometry'")
        app.click("Simplify")
        app.find("The simpler family is the target")
        app.click("Apply Q")
        app.wait_for(lambda: sum(app.has_state(cell, "pressed") for cell in app.find_all("a")) == 2)
        app.find("Rank 5 of 6")


tap.main(globals())
