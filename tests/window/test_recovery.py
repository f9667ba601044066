"""Work that a crash left behind: what the offer says, and where the restored work is saved."""

import json
import os
import tempfile
from datetime import datetime, timezone
from pathlib import Path

import tap
from driver import App

OFFER = "Quadrille ended before this work was saved."
NEWER = "The file is newer"
NAME = "a_b & <i>ñ 100%.quadrille"
THEN = datetime(2024, 3, 5, 12, 7, tzinfo=timezone.utc).timestamp()


def document(value):
    return json.dumps({"format": "quadrille", "version": 1, "d": 3, "parameters": {"1": value}})


def value_in(path):
    return json.loads(path.read_text())["parameters"]["1"]


class Desk(tempfile.TemporaryDirectory):
    """A saved file, and a state folder that outlasts the program."""

    def __enter__(self):
        self.file = Path(self.name) / NAME
        self.file.write_text(document("2"))
        self.copies = Path(self.name) / "quadrille" / "recovery"
        self.copies.mkdir(parents=True)
        return self

    def start(self, *arguments):
        return App(*arguments, env={"XDG_STATE_HOME": self.name, "TZ": "EET-2"})

    def leave_copy(self, origin=None):
        copy = self.copies / "left.quadrille"
        copy.write_text(document("7"))
        os.utime(copy, (THEN, THEN))
        if origin is not None:
            (self.copies / "left.quadrille.origin").write_bytes(origin)

    def edit_and_crash(self, app, value):
        try:
            app.wait_for(lambda: app.has_state("a1,", "focused"), "the focus")
            app.type(f"{value}\n")
            app.wait_for(lambda: value in map(value_in, self.copies.glob("*.quadrille")), "the copy")
        finally:
            app.process.kill()
            app.process.wait()


def offer(app):
    return app.find(OFFER, role="label").name


def answer(app, button):
    app.press(button, role="push button")
    app.wait_until_gone(OFFER)
    app.window = app.wait_for(lambda: main_window(app), "the window to be active")


def main_window(app):
    frame = app.root[0]
    return app.has_state(frame, "active") and app.active_window()


def test_restored_work_is_saved_to_its_file():
    with Desk() as desk:
        app = desk.start(desk.file)
        app.find(f"{NAME} – Quadrille")
        desk.edit_and_crash(app, "7")
        with desk.start() as app:
            assert f"\n{desk.file}\nLast changed: " in offer(app), offer(app)
            assert NEWER not in offer(app)
            answer(app, "_Restore")
            app.find(f"• {NAME} – Quadrille")
            app.find("a1, indices 1 2 3, value 7")
            assert value_in(desk.file) == "2"
            app.key("ctrl+s")
            app.find(f"{NAME} – Quadrille")
            assert value_in(desk.file) == "7"
        assert not list(desk.copies.iterdir())


def test_the_name_outlasts_later_and_a_second_crash():
    with Desk() as desk:
        desk.leave_copy(desk.file.as_uri().encode())
        with desk.start() as app:
            answer(app, "_Later")
        app = desk.start()
        answer(app, "_Restore")
        app.find(f"• {NAME} – Quadrille")
        desk.edit_and_crash(app, "8")
        with desk.start() as app:
            answer(app, "_Restore")
            app.find(f"• {NAME} – Quadrille")
            app.find("a1, indices 1 2 3, value 8")


def test_a_copy_with_no_usable_name_is_untitled():
    """Version 1.0 writes the copy alone."""
    for origin in None, b"", b"\xff no URI":
        with Desk() as desk:
            desk.leave_copy(origin)
            with desk.start() as app:
                assert offer(app).endswith("\nUntitled\nLast changed: 5 March 2024, 14:07"), offer(app)
                answer(app, "_Restore")
                app.find("• Untitled – Quadrille")
                app.find("a1, indices 1 2 3, value 7")


def test_the_offer_warns_of_a_newer_file_and_discard_leaves_it():
    with Desk() as desk:
        desk.leave_copy(desk.file.as_uri().encode())
        with desk.start() as app:
            assert NEWER in offer(app)
            answer(app, "_Discard")
        assert value_in(desk.file) == "2"
        assert not list(desk.copies.iterdir())


def test_a_file_that_is_gone_is_saved_anew():
    with Desk() as desk:
        desk.leave_copy(desk.file.as_uri().encode())
        desk.file.unlink()
        with desk.start() as app:
            answer(app, "_Restore")
            app.find(f"• {NAME} – Quadrille")
            app.key("ctrl+s")
            app.find(f"{NAME} – Quadrille")
        assert value_in(desk.file) == "7"


tap.main(globals())
