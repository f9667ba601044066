"""The formula line."""

import tap
from driver import App


def shown(app):
    return app.text(app.find("Family", role="text"))


def test_it_follows_the_grid_and_reads_back():
    with App() as app:
        assert shown(app) == "e₁₂₃ + e₄₅₆"
        app.activate("win.load", "'123 - 1/2*(1,4,10)'")
        app.find("Rank 5 of 10")
        assert shown(app) == "e₁₂₃ − 1/2 e₁,₄,₁₀"
        app.click("Copy the Formula")
        app.wait_for(lambda: app.clipboard() == "e₁₂₃ − 1/2 e₁,₄,₁₀", "the formula")
        app.activate("win.clear")
        app.find("Rank 0 of 10")
        app.find("Any other value of a₁ raises the rank")
        app.key("ctrl+v")
        app.find("Rank 5 of 10")


def test_it_is_edited_in_place():
    with App() as app:
        app.click("Family", role="text")
        app.wait_for(lambda: shown(app) == "123+456")
        app.type("e^{123} + e^{145} + e^{167}\n")
        app.find("Rank 7 of 7")
        app.wait_for(lambda: app.has_state("a1,", "focused"))
        app.key("ctrl+e", "End")
        app.type("+112\n")
        app.find("Line 1, column 13")
        assert shown(app) == "123+145+167+112"
        app.key("Escape")
        app.wait_until_gone("Line 1, column 13")
        assert shown(app) == "e₁₂₃ + e₁₄₅ + e₁₆₇"


def test_it_takes_brackets_and_points_to_where_a_matrix_belongs():
    with App() as app:
        app.set_clipboard("[x,y]=xy, [x,w]=xw, [y,w]=yw, [u,x]=0")
        app.key("ctrl+v")
        app.find("Rank 3 of 3")
        app.find("An abelian summand of dimension 1 is left aside.")
        app.key("ctrl+e")
        app.type("[1,2;3,4]\n")
        assert "paste it into Q" in app.find("Line 1, column 1").name


def test_the_algebra_is_copied_for_a_paper_and_reads_back():
    with App() as app:
        app.click("Main Menu")
        app.press("Copy or E", role="menu item")
        app.press("LaTeX", role="menu item")
        app.find("Copied as LaTeX")
        for part in "t &= e_{123} + e_{456}", "[v_{4}, v_{5}] &= -z_{6}", "\\delta_{ij}", "T6.2a":
            assert part in app.clipboard(), app.clipboard()
        app.activate("win.clear")
        app.key("ctrl+v")
        app.find("Rank 6 of 6")


def test_a_term_is_linked_to_its_parameter():
    with App() as app:
        app.click("Family", at=(80, 15), role="text")
        app.find("Value of a20")


def test_a_long_one_is_counted():
    with App() as app:
        app.activate("win.d", 9)
        app.activate("win.all-on")
        app.wait_for(lambda: shown(app) == "… (84 terms)")
        app.wait_for(lambda: app.find("Family", role="text").description.startswith("Shortened"))


def test_fewer_indices_are_offered_their_own_d():
    with App() as app:
        app.activate("win.d", 8)
        app.set_clipboard("123 + 145 + 167")
        app.key("ctrl+v")
        app.find("Rank 7 of 8")
        app.click("Use d = 7")
        app.find("Rank 7 of 7")


def test_leaving_a_formula_that_changes_d():
    with App() as app:
        app.key("ctrl+e")
        app.type("123+567")
        app.click("a2,")
        app.find("a35,")
        app.find("Rank 6 of 7")
        for way_out, d in ("shift+Tab", 8), ("Tab", 9):
            app.key("ctrl+e")
            app.type(f"123+45{d}")
            app.key(way_out)
            app.find(f"Rank 6 of {d}")


def test_shift_tab_leaves_the_formula_and_the_sidebar():
    with App() as app:
        app.key("ctrl+e", "shift+Tab")
        assert app.has_state("Class: T6.2a", "focused")
        app.click("a1,")
        app.key("shift+Tab")
        assert app.has_state("Hints", "focused")
        app.key("shift+Tab")
        assert not app.has_state("Hints", "focused") and not app.has_state("a1,", "focused")


tap.main(globals())
