"""The grid, the matrices and the rank, by real clicks and keys."""

import tap
from driver import App


def test_toggle_and_undo():
    with App() as app:
        app.find("Rank 6 of 6: full")
        assert app.has_state("a20,", "pressed")
        app.click("a20,")
        app.find("Rank 3 of 6: deficient")
        app.find("v₄, v₅, v₆ are central")
        assert not app.has_state("a20,", "pressed")
        app.key("ctrl+z")
        app.find("Rank 6 of 6")
        app.key("ctrl+shift+z")
        app.find("Rank 3 of 6")


def test_typed_values_are_remembered():
    with App() as app:
        app.key("Right", "Down")
        app.type("-2/5\n")
        app.find("a5, indices 1 3 4, value -2/5")
        app.key("space")
        app.find("a5, indices 1 3 4, value 0")
        app.key("space")
        app.find("a5, indices 1 3 4, value -2/5")


def test_bad_entry_keeps_the_last_value():
    with App() as app:
        for text, cause in ("1/0", "denominator"), ("abc", "one Latin or Greek letter"), ("1e999999999", "limit"):
            app.type(text + "\n")
            app.wait_for(lambda: any(cause in label.name for label in app.find_all(role="label")))
            app.find("a1, indices 1 2 3, value 1")
            app.key("Escape")
            app.wait_for(lambda: app.has_state("a1,", "focused"))


def test_changing_d_keeps_triples():
    with App() as app:
        app.activate("win.d", 4)
        app.find("Rank 3 of 4: full rank is impossible")
        app.activate("win.d", 1)
        app.find("Rank 0 of 1")
        app.activate("win.d", 7)
        app.find("a32, indices 4 5 6, value 1")
        app.find("Rank 6 of 7")


def test_buttons_and_examples():
    with App() as app:
        app.click("All On")
        app.find("Rank 5 of 6: deficient only at these values")
        app.find("v₁ − v₂ + v₃ − v₄ + v₅ − v₆ is central")
        app.click("Clear")
        app.find("Rank 0 of 6")
        app.click("Random")
        app.wait_until_gone("Rank 0 of 6")
        for number, d in (1, 3), (3, 5), (5, 7), (6, 8), (7, 9):
            app.activate("win.example", number)
            app.find(f"Rank {d} of {d}: full")


def test_matrix_cells_toggle_and_are_read():
    with App() as app:
        matrix = app.find("Matrix C[6]")
        app.click(matrix, at=(40, app.extents(matrix)[3] / 2 - 4))
        app.find("Rank 3 of 6")
        app.find("a1, indices 1 2 3, value 0")


def test_paste_a_family():
    with App() as app:
        app.set_clipboard("e^{123} + e^{145} + e^{167}")
        app.key("ctrl+v")
        app.find("Rank 7 of 7")


def test_zero_columns_are_left_out():
    with App() as app:
        app.click("Zero columns")
        app.click("Zoom In")
        app.key("Tab", "End")
        app.find("C[6] row 1, column 56")
        app.key("Left", "Left", "Left")
        app.find("C[6] row 1, column 23: -a1 = -1")


tap.main(globals())
