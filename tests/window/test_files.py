"""Opening, saving, recovering and exporting."""

import json
import os
import tempfile
from pathlib import Path

import tap
from driver import App

# GTK's file chooser leaks, even behind a portal, in stacks that no suppression can name.
CHOOSER = {"LSAN_OPTIONS": "detect_leaks=0"}


def choose(app, path):
    """Types a path into the file chooser that is about to open."""
    app.wait_for(lambda: app.active_window() not in (0, app.window), "the file chooser")
    app.find("_Cancel", role="push button")
    app.key("ctrl+a")
    app.type(f"{path}\n")
    app.wait_for(lambda: app.active_window() == app.window, "the file chooser to close")


def test_save_and_open():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "a_b & <c>.quadrille"
        with App(env=CHOOSER) as app:
            app.type("-2/5\n")
            app.find("• Untitled")
            app.key("ctrl+s")
            choose(app, path)
            app.find("a_b & <c>.quadrille – Quadrille")
        assert json.loads(path.read_text())["parameters"] == {"1": "-2/5", "20": "1"}
        with App(path) as app:
            app.find("a1, indices 1 2 3, value -2/5")
            app.click("a20,")
            app.find("Rank 3 of 6")
            app.key("alt+F4")
            app.press("_Save", role="push button")
            app.wait_for(lambda: app.process.poll() is not None, "the program to end")
        assert json.loads(path.read_text())["parameters"] == {"1": "-2/5"}


def test_bad_files_leave_the_work():
    with tempfile.TemporaryDirectory() as folder, App() as app:
        good, bad, newer = (Path(folder) / name for name in ("good.csv", "bad.txt", "new.quadrille"))
        good.write_text("i;j;k;value\r\n1;2;3;0,5\r\n", encoding="utf-16")
        bad.write_text("123 +\n112")
        newer.write_text('{"format": "quadrille", "version": 99}')
        for path, cause in (bad, "ine 2, column 1"), (newer, "99"):
            app.activate("win.open-uri", repr(path.as_uri()))
            app.wait_for(lambda: any(cause in n.name and path.name in n.name
                                     for n in app.find_all(role="label")))
            app.key("Escape")
            app.find("Rank 6 of 6")
        app.activate("win.open-uri", repr(good.as_uri()))
        app.find("a1, indices 1 2 3, value 1/2")


def test_a_slow_open_can_be_cancelled():
    with tempfile.TemporaryDirectory() as folder, App() as app:
        pipe = Path(folder) / "slow.txt"
        os.mkfifo(pipe)
        with open(pipe, "r+b", buffering=0):
            app.activate("win.open-uri", repr(pipe.as_uri()))
            app.find("Progress")
            app.click("a20,")
            app.find("Rank 3 of 6")
            app.click("Cancel")
            app.wait_until_gone("Progress")
        app.find("Rank 3 of 6")


def test_recovery_after_a_kill():
    with tempfile.TemporaryDirectory() as folder:
        state = {"XDG_STATE_HOME": folder}
        app = App(env=state)
        app.type("7\n")
        app.wait_for(lambda: list(Path(folder).rglob("*.quadrille")), "the copy")
        app.process.kill()
        app.process.wait()
        with App(env=state) as app:
            app.press("_Restore", role="push button")
            app.find("a1, indices 1 2 3, value 7")
            app.find("• Untitled")
        assert not list(Path(folder).rglob("*.quadrille*"))


def test_copy():
    with App() as app:
        app.click("Copy or Export")
        app.press("LaTeX", role="menu item")
        app.wait_for(lambda: "a_{20}" in app.clipboard(), "LaTeX on the clipboard")


def test_export():
    with tempfile.TemporaryDirectory() as folder, App(env=CHOOSER) as app:
        path = Path(folder) / "c.svg"
        app.click("Copy or Export")
        app.press("Export As", role="menu item")
        app.press("SVG…", role="menu item")
        choose(app, path)
        app.wait_for(path.exists, "the file")
        assert "<svg" in path.read_text()


def test_keys_work_after_an_export():
    with tempfile.TemporaryDirectory() as folder, App(env=CHOOSER) as app:
        app.click("Copy or Export")
        app.key("Up", "Return", "Down", "Return")
        choose(app, Path(folder) / "c")
        app.key("ctrl+l")
        app.find("Rank 0 of 6")


def test_a_file_is_english_in_every_language():
    with tempfile.TemporaryDirectory() as folder, App(env=CHOOSER, language="es") as app:
        path = Path(folder) / "dimensions.csv"
        app.activate("win.page", "'catalogue/dimensions'")
        app.find("Parte reducida")
        app.press(next(node for node in app.find("Sobre ℝ").parent.parent
                       if node.name == "Copiar o exportar")[0])
        app.press("Exportar como", role="menu item")
        app.press("CSV…", role="menu item")
        choose(app, path)
        app.wait_for(path.exists, "the file")
        assert "Reduced part" in path.read_text()


tap.main(globals())
