"""What is in sight at each size of the window, for each d, in both languages."""

import tap
from driver import App, has_state, role_of, run, walk

SIZES = ((683, 768), (1024, 768), (1366, 768), (1920, 1080))
WORDS = {
    "en": {"rank": "Rank {0} of {0}", "family": "Family", "matrix": "Matrix ", "target": "Target",
           "q": "Q row {0}, column {0}", "verdict": "This Q does not", "find": "Find Q",
           "answer": "A and E are not isometric over ℚ"},
    "es": {"rank": "Rango {0} de {0}", "family": "Familia", "matrix": "Matriz ", "target": "Destino",
           "q": "Q, fila {0}, columna {0}", "verdict": "Esta Q no", "find": "Hallar Q",
           "answer": "A y E no son isométricas sobre ℚ"},
}


def holds(outer, inner):
    x, y, width, height = outer
    left, top, inner_width, inner_height = inner
    return (inner_width > 0 and inner_height > 0 and x <= left and y <= top
            and left + inner_width <= x + width and top + inner_height <= y + height)


def rooms_of(app, node):
    """The rectangles that clip a widget: its scroll panes and the window."""
    rooms = []
    while role_of(node := node.parent) != "application":
        if role_of(node) == "scroll pane":
            rooms.append(app.extents(node))
        elif role_of(node) == "frame":
            x, y, width, height = app.extents(node)  # Newer versions of GTK include the border.
            rooms.append((x, y, width + 2 * x, height + 2 * y))
    return rooms


def hidden_of(app, nodes):
    """The names of those of these siblings that are not wholly in sight."""
    rooms = rooms_of(app, nodes[0])
    return [node.name for node in nodes if not all(holds(room, app.extents(node)) for room in rooms)]


def assert_in_sight(app, where, *nodes):
    for node in nodes:
        assert not hidden_of(app, [node]), (where, node.name, app.extents(node), rooms_of(app, node))


def load_minimal(app, d, words):
    app.activate("win.d", d)
    app.activate("win.minimal")
    return app.find(words["rank"].format(d))


def check_last_parameter(app, sheet, d):
    last = sheet[sheet.childCount - 1]
    if d > 12:
        app.key("End")
        app.wait_for(lambda: not hidden_of(app, [last]), "the last parameter to come into sight")
    for _ in range(2):
        was_on = has_state(last, "pressed")
        app.click(last)
        app.wait_for(lambda: has_state(last, "pressed") != was_on, "the click to arrive")
    app.key("Home")


def check_matrices_page(language):
    words = WORDS[language]
    with App(language=language) as app:
        formula = app.find(words["family"], role="text")
        sheet = app.find("a1,").parent
        for d in 3, 6, 8, 9, 12, 20:
            rank = load_minimal(app, d, words)
            matrix = app.find(f"{words['matrix']}C[{d}]")
            for size in SIZES:
                where = (d, size)
                app.resize(*size)
                assert app.extents(app.root[0])[2:] <= size, where
                assert_in_sight(app, where, rank, formula, *(node for node, _ in walk(rank)
                                                             if role_of(node) == "label"))
                assert not formula.description, (where, formula.description)
                if d <= 12:
                    assert not hidden_of(app, list(sheet)), where
                if size[0] >= 1366:
                    assert_in_sight(app, where, matrix)
                check_last_parameter(app, sheet, d)


def check_isometry_page(language):
    words = WORDS[language]
    with App(language=language) as app:
        app.activate("win.page", "'isometry'")
        for d in 3, 6, 7, 8:
            load_minimal(app, d, words)
            app.click(words["target"], role="text")
            app.type("0\n")
            app.find(words["verdict"])
            app.click(words["find"])
            shown = [app.find(words["answer"]), app.find(words["target"], role="text"),
                     app.find(words["q"].format(1)), app.find(words["q"].format(d)),
                     app.find(words["verdict"]),
                     *(app.find(words["matrix"] + name) for name in ("Q̂", "Qᵗ B(A) Q̂", "B(E)"))]
            for size in SIZES[2:]:
                app.resize(*size)
                assert_in_sight(app, (d, size), *shown)


def test_matrices_page_in_english():
    check_matrices_page("en")


def test_matrices_page_in_spanish():
    check_matrices_page("es")


def test_isometry_page_in_english():
    check_isometry_page("en")


def test_isometry_page_in_spanish():
    check_isometry_page("es")


def test_every_page_fits_half_a_screen():
    pages = {"matrices": [""], "isometry": [""],
             "algebra": ["structure", "adjoint", "splitting", "free", "recognise"],
             "search": ["supports", "conditions", "least-sizes"],
             "catalogue": ["classes", "invariants", "degenerations", "dimensions"],
             "lecture": ["diagram", "construction", "elimination", "minor", "slides"]}
    with App(size=SIZES[0], language="es") as app:
        app.activate("win.add-scene", "'A scene'")
        for place in (f"{page}/{tab}".rstrip("/") for page in pages for tab in pages[page]):
            app.activate("win.page", repr(place))
            assert app.extents(app.root[0])[2] <= SIZES[0][0], place


def test_grid_scrolls_to_what_changed():
    with App() as app:
        sheet = app.find("a1,").parent
        app.activate("win.load", "'(18,19,20)'")
        app.find("Rank 3 of 20")
        assert_in_sight(app, "loaded", sheet[1139])
        app.activate("win.load", "'(18,19,20) + 123'")
        app.find("Rank 6 of 20")
        assert_in_sight(app, "changed", sheet[0])
        assert hidden_of(app, [sheet[1139]])


def test_zoom_brings_type_back_and_one_key_fits():
    with App() as app:
        load_minimal(app, 12, WORDS["en"])
        matrix = app.find("Matrix C[12]")
        fitted = app.extents(matrix)
        app.key("ctrl+plus")
        app.wait_for(lambda: app.extents(matrix)[3] > 3 * fitted[3], "bands of type")
        app.key("ctrl+0")
        app.wait_for(lambda: app.extents(matrix) == fitted, "the fit")


def test_the_grid_is_dragged_wider():
    with App() as app:
        x = app.extents("Size of the grid")[0]
        app.hover("Size of the grid")
        for step in ("mousedown", 1), *[("mousemove_relative", 60, 0)] * 2, ("mouseup", 1):
            run("xdotool", *step)
            app.settle()
        app.wait_for(lambda: abs(app.extents("Size of the grid")[0] - x - 120) <= 1)


tap.main(globals())
