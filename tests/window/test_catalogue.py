"""The class beside the rank, and the Catalogue page."""

import tap
from driver import App


def test_class_follows_clicks_and_opens_details():
    with App() as app:
        app.find("Class: T6.2a")
        app.click("a20,")
        app.find("Class: T3.1")
        app.activate("win.example", 7)
        app.find("Rank 9 of 9")
        app.click("Class:")
        app.find("Class: T9.11")
        app.find("Its roots, with the multiplicities 4, 1")
        app.find("108")
        app.click("Use as Q")
        app.find("This Q")


def test_classes_load_and_move_in_the_order():
    with App() as app:
        app.activate("win.page", "'catalogue/classes'")
        app.click("T5.1: 123 + 145")
        app.find("Rank 5 of 5")
        app.click("Degenerations")
        app.find("The family is at T5.1")
        app.click("a6,")
        app.find("The family is at T3.1")
        app.click("T8.13", role="push button")
        app.find("Class: T8.13a")


def test_the_type_follows_a_slider():
    with App() as app:
        app.activate("win.page", "'catalogue/invariants'")
        app.activate("win.load", "'123+456+789+t*(147+258+369)'")
        app.find("Class: Rank 9: type unknown")
        app.activate("win.at", "'t=sqrt(2)'")
        app.find("Its roots, with the multiplicities 2, 2, 1")
        app.wait_for(lambda: app.find("Class: ").name.endswith("1 modulus"))
        app.activate("win.at", "'t=0'")
        app.find("Class: T9.11")
        app.activate("win.present")
        app.find("Multiplicities: 4, 1")


def test_types_are_filtered_and_loaded():
    with App() as app:
        app.activate("win.page", "'catalogue/classes'")
        app.click("Filter by rank")
        app.key("End", "Return")
        app.click("T9.83: ")
        app.find("Class: T9.83, 1 modulus")
        app.find("Filter by rank")


def test_dimensions_as_latex():
    with App() as app:
        app.activate("win.page", "'catalogue/dimensions'")
        app.click("Over ℝ")
        app.wait_for(lambda: app.has_state("Over ℝ", "pressed"))
        app.press(next(node for node in app.find("Over ℝ").parent.parent
                       if node.name == "Copy or Export")[0])
        app.press("LaTeX", role="menu item")
        app.wait_for(lambda: "T8.13" in app.clipboard(), "the table on the clipboard")


def test_self_isometry():
    with App() as app:
        app.activate("win.page", "'isometry'")
        app.click("Q row 1, column 1")
        app.type("7\n")
        app.find("This Q does not take A to E")
        app.click("Set Q")
        app.press("An Isometry of the Family", role="menu item")
        app.find("This Q takes A to E")


tap.main(globals())
