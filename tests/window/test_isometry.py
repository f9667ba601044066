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


tap.main(globals())
