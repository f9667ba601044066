"""The Algebra page, and X in the automorphism panel."""

import tap
from driver import App


def test_structure_with_a_summand():
    with App() as app:
        app.activate("win.example", 1)
        app.activate("win.page", "'algebra'")
        app.find("(3, 3)")
        app.click("Dimension of the abelian summand", at=(20, 15), role="spin button")
        app.key("Up")
        app.find("(3, 4)")
        app.click("Diagonal entry 1")
        app.type("0\n")
        app.find("A zero on the diagonal")
        assert app.text("Diagonal entry 1") == "1"


def test_splitting_and_free_algebra():
    with App() as app:
        app.activate("win.all-on")
        app.activate("win.page", "'algebra'")
        app.click("Splitting")
        app.click("Go to the Reduced Family")
        app.find("Rank 5 of 5")
        app.click("Free Algebra")
        assert "kernel has dimension 5" in app.find("The free algebra has").name
        app.click("Metric")
        app.find("Ovando’s ρ(v₁)")


def test_recognise_and_check():
    with App() as app:
        app.activate("win.page", "'algebra'")
        app.click("Recognise", role="page tab")
        app.click("Recognise Brackets")
        app.click("Load the Family")
        app.find("Rank 3 of 3")
        for text, button, verdict in (
                ("[x,y]=z", "Recognise Brackets", "Not a quadratic"),
                ("[[[0,1],[1,0]],[[0,0],[0,0]]]", "Check Matrices", "Not a d-quadratic family")):
            app.click("Brackets or matrices")
            app.key("ctrl+a")
            app.type(text)
            app.click(button)
            app.find(verdict)


def test_x_can_break_the_isometry():
    with App() as app:
        app.activate("win.example", 1)
        app.activate("win.page", "'isometry'")
        app.click("On the Algebras")
        app.find("Checked: it keeps brackets and metric")
        app.click("Set X")
        app.press("Enter as Text", role="menu item")
        app.wait_for(lambda: app.has_state("Text", "focused"))
        app.type("[0,0,1;0,0,0;0,0,0]")
        app.key("ctrl+Return")
        app.wait_for(lambda: any("not" in n.name for n in app.find_all("τ(", role="label")))


tap.main(globals())
