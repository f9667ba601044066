"""Drives the real window: reads it as a screen reader does, and sends real clicks and keys.

It runs under with-display, and starts the program that QUADRILLE names.

    with App() as app:
        app.click("a1,")
        app.find("Rank 3 of 6")

Wherever a `target` is taken, it is an accessible object or the start of one's name.
"""

import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

if "QD_TEST_DISPLAY" not in os.environ:
    sys.exit("Run this under tests/window/with-display, or it would click on your own desktop")

import pyatspi
from gi.repository import Gio, GLib

TIMEOUT = 90 if "ASAN_OPTIONS" in os.environ else 30
COMPLAINT = re.compile(r"-(CRITICAL|WARNING|ERROR) \*\*|Sanitizer|runtime error:")


def run(*command):
    words = [str(word) for word in command]
    done = subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True, timeout=TIMEOUT)
    return done.stdout


def call(name, path, interface, method, signature="()", *arguments):
    bus = Gio.bus_get_sync(Gio.BusType.SESSION)
    parameters = GLib.Variant(signature, arguments)
    return bus.call_sync(name, path, interface, method, parameters, None, 0, -1, None).unpack()


def walk(node, depth=0):
    """Yields (object, depth) for all that is visible. GTK 4.8 counts a stack's other pages too."""
    yield node, depth
    for child in node:
        if child is not None and has_state(child, "visible"):
            yield from walk(child, depth + 1)


def role_of(node):
    """Newer versions of AT-SPI call a push button a button."""
    role = node.getRoleName()
    return "push button" if role == "button" else role


def name_of(node):
    """GTK 4.18 gives a menu item no name, only a relation to its label."""
    if node.name or role_of(node) not in ("menu item", "check menu item", "radio menu item"):
        return node.name
    return "".join(relation.getTarget(0).queryText().getText(0, -1)
                   for relation in node.getRelationSet()
                   if relation.getRelationType() == pyatspi.RELATION_LABELLED_BY)


def has_state(node, state):
    """`state` is "pressed", "focused", "sensitive", "invalid_entry" or the like."""
    return node.getState().contains(getattr(pyatspi, f"STATE_{state.upper()}"))


def leaks_only_clipboard_streams(output):
    """GTK 4.8 leaks a stream for each request that it answers for the X11 clipboard. The stack has
    no symbol for a suppression to name, so the stream is known by its size."""
    leaks = re.findall(r"Direct leak of (\d+) byte\(s\) in (\d+) object", output)
    return leaks and all(int(size) == 176 * int(count) for size, count in leaks)


def language_environment(language):
    """gettext ignores LANGUAGE in the C locale, so this makes another where there is none."""
    environment = {"LANGUAGE": language, "LC_ALL": "en_US.UTF-8"}
    if "en_US.utf8" not in run("locale", "-a").split():
        folder = Path.home() / "locales"
        if not folder.exists():
            folder.mkdir()
            run("localedef", "-i", "en_US", "-f", "UTF-8", folder / "en_US.UTF-8")
        environment["LOCPATH"] = str(folder)
    return environment


class App:
    """The running program. Leaving the `with` closes it, and fails on a warning or a bad exit."""

    # Shared, since xclip outlives a test and the next program asks it what it offers.
    _clipboard_was_read = False

    def __init__(self, *arguments, size=None, dark=False, high_contrast=False, language=None,
                 env=None):
        self._state = tempfile.TemporaryDirectory()  # So that no test recovers another's work.
        environment = {
            **os.environ,
            "XDG_STATE_HOME": self._state.name,
            "LC_ALL": "C.UTF-8",
            "ADW_DEBUG_COLOR_SCHEME": "prefer-dark" if dark else "prefer-light",
            "ADW_DEBUG_HIGH_CONTRAST": str(int(high_contrast)),
            **(language_environment(language) if language else {}),
            **(env or {}),
        }
        pyatspi.Registry.getDesktop(0).childCount  # The registry must run before the program.
        self._log = tempfile.NamedTemporaryFile()
        self.process = subprocess.Popen([os.environ["QUADRILLE"], *map(str, arguments)],
                                        env=environment, stdout=self._log, stderr=self._log)
        try:
            self.root = self.wait_for(self._find_root, "the program to show a window")
            self.window = self.wait_for(self.active_window, "the window to get the focus")
            if size:
                self.resize(*size)
        except BaseException:
            self._kill()
            raise

    def __enter__(self):
        return self

    def __exit__(self, kind, error, trace):
        try:
            if not error:
                self.close()
        finally:
            self._kill()

    def _kill(self):
        self.process.kill()
        self.process.wait()

    def _find_root(self):
        for root in pyatspi.Registry.getDesktop(0):
            if root is not None and root.get_process_id() == self.process.pid and root.childCount:
                return root
        return None

    def active_window(self):
        found = re.search(r"0x\w+", run("xprop", "-root", "_NET_ACTIVE_WINDOW"))
        return int(found[0], 16) if found else 0

    def _property(self, name, window=None):
        return run("xprop", "-id", window or self.window, name).partition(" = ")[2].strip('"\n')

    def output(self):
        """What the program has written so far."""
        return Path(self._log.name).read_text(errors="replace")

    def _discard_if_asked(self):
        for _ in range(25):
            if self.process.poll() is not None:
                return
            if self.active_window() not in (0, self.window):
                self.key("alt+d")
            time.sleep(0.04)

    def close(self):
        """Closes the window as a user would, so that the sanitizers see the program end."""
        for _ in range(TIMEOUT):
            if self.process.poll() is not None:
                break
            self.key("Escape", "alt+F4")
            try:
                self._discard_if_asked()
                self.process.wait(1)
            except subprocess.TimeoutExpired:
                continue
        status, output = self.process.poll(), self.output()
        if self._clipboard_was_read and leaks_only_clipboard_streams(output):
            status, output = 0, output.partition("ERROR: LeakSanitizer")[0]
        assert status == 0, f"The exit status is {status}\n{output}"
        assert not COMPLAINT.search(output), f"The program complained:\n{output}"

    # Reading

    def wait_for(self, condition, what="a condition", timeout=TIMEOUT):
        """Returns the first result of `condition()` that is an accessible object, or true."""
        deadline = time.monotonic() + timeout
        while True:
            while GLib.MainContext.default().iteration(False):
                pass
            try:
                result = condition()
                if result or isinstance(result, pyatspi.Accessible):
                    return result
            except (GLib.Error, LookupError):
                pass  # An object went away while it was read.
            assert self.process.poll() is None, f"The program ended:\n{self.output()}"
            assert time.monotonic() < deadline, f"Waited in vain for {what}\n{self.output()}"
            time.sleep(0.02)

    def _matches(self, prefix, role):
        # GTK 4.8 leaves a mnemonic's underscore in the name, and newer versions do not.
        prefixes = (prefix, prefix.removeprefix("_"))
        return (node for node, _ in walk(self.root)
                if name_of(node).startswith(prefixes) and role in (None, role_of(node)))

    def find_all(self, prefix="", role=None):
        """All that is there now, without waiting."""
        return list(self._matches(prefix, role))

    def find(self, target, role=None):
        """Waits for the first object whose name starts so."""
        if not isinstance(target, str):
            return target
        return self.wait_for(lambda: next(self._matches(target, role), None), repr(target))

    def wait_until_gone(self, prefix, role=None):
        self.wait_for(lambda: not self.find_all(prefix, role), f"{prefix!r} to go")

    def has_state(self, target, state):
        return has_state(self.find(target), state)

    def text(self, target):
        text = self.find(target).queryText()
        return text.getText(0, text.characterCount)

    def extents(self, target):
        """x, y, width and height, within the object's window."""
        return tuple(self.find(target).queryComponent().getExtents(pyatspi.WINDOW_COORDS))

    def tree(self):
        """Every role and name, for finding out what a test can ask for."""
        return "\n".join(f"{' ' * depth}{role_of(node)} {name_of(node)!r}"
                         for node, depth in walk(self.root))

    def _border(self, window):
        """The shadow that GTK draws around a window: left, right, top, bottom."""
        border = self._property("_GTK_FRAME_EXTENTS", window)
        return [int(side) for side in border.split(",")] if border else [0] * 4

    # Acting

    def hover(self, target, at=None, role=None):
        """Points at the centre, or `at` (x, y) from the top left corner, in the active window."""
        def first_laid_out():
            nodes = self._matches(target, role) if isinstance(target, str) else [target]
            return next((node for node in nodes if self.extents(node)[2]), None)

        node = self.wait_for(first_laid_out, f"{target!r} to be laid out")
        x, y, width, height = self.extents(node)
        right, down = at or (width / 2, height / 2)
        window = self.wait_for(self.active_window, "an active window")
        left, _, top, _ = self._border(window)
        # Newer versions of GTK count from inside the window's own border.
        frame_x, frame_y, _, _ = self.extents(self.root[0])
        left, top = max(left, -frame_x), max(top, -frame_y)
        run("xdotool", "mousemove", "--window", window, int(left + x + right), int(top + y + down))

    def click(self, target, at=None, role=None, button=1, count=1):
        run("xdotool", "mousemove_relative", 1, 1)  # After a menu, GTK needs a motion first.
        self.hover(target, at, role)
        run("xdotool", "click", "--repeat", count, "--delay", 30, button)

    def key(self, *keys):
        """Presses keys such as "Return" or "ctrl+z", one after the other."""
        run("xdotool", "key", *keys)

    def type(self, text):
        run("xdotool", "type", "--", text.replace("\n", "\r"))

    def press(self, target, role=None):
        """Does an object's default action. This reaches menu items, which click() cannot aim at."""
        self.find(target, role).queryAction().doAction(0)

    def _action_group(self, scope):
        owner = {"app": "APPLICATION", "win": "WINDOW"}[scope]
        return (self._property("_GTK_UNIQUE_BUS_NAME"),
                self._property(f"_GTK_{owner}_OBJECT_PATH"), "org.gtk.Actions")

    def actions(self, scope):
        """The parameter's signature for each action of "win" or "app"."""
        described = call(*self._action_group(scope), "DescribeAll")[0]
        return {f"{scope}.{name}": signature for name, (_, signature, _) in described.items()}

    def activate(self, action, parameter=None):
        """Activates "win.name" or "app.name". The parameter is GVariant text, such as "4"."""
        scope, name = action.split(".", 1)
        group = self._action_group(scope)
        assert name in call(*group, "List")[0], f"There is no action {action}"
        parameters = [] if parameter is None else [GLib.Variant.parse(None, str(parameter))]
        call(*group, "Activate", "(sava{sv})", name, parameters, {})

    def clipboard(self):
        """The clipboard's text; empty where it has none."""
        App._clipboard_was_read = True
        return subprocess.run(["xclip", "-selection", "clipboard", "-o"], capture_output=True,
                              text=True, timeout=TIMEOUT, check=False).stdout

    def set_clipboard(self, text):
        # xclip stays behind to serve the text, until the display ends.
        subprocess.run(["xclip", "-selection", "clipboard"], input=text, text=True, check=True,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.wait_for(lambda: self.clipboard() == text, "the clipboard")

    def resize(self, width, height):
        """Fails where the window cannot have this size."""
        left, right, top, bottom = self._border(self.window)
        outer = (width + left + right, height + top + bottom)
        run("xdotool", "windowmove", self.window, 0, 0, "windowsize", self.window, *outer)
        wanted = "Geometry: %dx%d\n" % outer
        self.wait_for(lambda: wanted in run("xdotool", "getwindowgeometry", self.window),
                      f"the size {width}×{height}")

    def screenshot(self, path):
        """Saves the window, with any menu or dialog over it, as a PNG once it is at rest."""
        geometry = run("xwininfo", "-id", self.window)
        x, y, width, height = (int(re.search(rf"{key}: +(-?\d+)", geometry)[1]) for key in
                               ("Absolute upper-left X", "Absolute upper-left Y", "Width", "Height"))
        left, right, top, bottom = self._border(self.window)
        area = f"{width - left - right}x{height - top - bottom}{x + left:+}{y + top:+}"
        pictures = [None]

        def is_at_rest():
            time.sleep(0.2)
            run("import", "-silent", "-window", "root", "-crop", area, "+repage", "-strip",
                f"PNG24:{path}")
            pictures.append(Path(path).read_bytes())
            return pictures[-1] == pictures[-2]

        self.wait_for(is_at_rest, "the window to come to rest")
