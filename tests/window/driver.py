"""Drives the real window: reads it as a screen reader does, and sends real clicks and keys.

It runs under with-display, and starts the program that QUADRILLE names.

    with App() as app:
        app.click("a1,")
        app.find("Rank 3 of 6")

Wherever a `target` is taken, it is an accessible object or the start of one's name.
Each action returns once the program has handled it and drawn a frame.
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

import x11

TIMEOUT = 90 if "ASAN_OPTIONS" in os.environ else 30
SCREEN = os.environ["QD_TEST_DISPLAY"].split("x")
PRELOAD = os.environ.get("QD_TEST_PRELOAD")
# GTK 4.24 says this of any popover that is drawn together with its window under X11.
OF_ANY_POPOVER = re.escape("gdk_frame_timings_submitted() called on submitted frame.")
COMPLAINT = re.compile(
    rf"-(CRITICAL|WARNING|ERROR) \*\*(?!: [\d:.]+: {OF_ANY_POPOVER})|Sanitizer|runtime error:")

# By default AT-SPI gives up after 0.8 seconds, and a busy widget then looks like one that is gone.
pyatspi.setTimeout(TIMEOUT * 1000, TIMEOUT * 1000)
known_windows = {}


def run(*command):
    words = [str(word) for word in command]
    done = subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True, timeout=TIMEOUT)
    return done.stdout


def call(name, path, interface, method, signature="()", *arguments):
    bus = Gio.bus_get_sync(Gio.BusType.SESSION)
    parameters = GLib.Variant(signature, arguments)
    return bus.call_sync(name, path, interface, method, parameters, None, 0, -1, None).unpack()


def children_of(node):
    """Iterating over the node would ask the program for the count again at every child."""
    return map(node.get_child_at_index, range(node.get_child_count()))


def windows_of(root):
    """GTK 4.8 crashes when it is asked by number for a window that has just closed, so this asks
    only when the count has changed."""
    windows = [window for window in known_windows.get(root, []) if has_state(window, "visible")]
    if len(windows) != root.get_child_count():
        windows = [window for window in children_of(root) if window is not None]
    known_windows[root] = windows
    return windows


def walk(top):
    """Yields (object, depth) once for all that is visible. GTK 4.8 counts a stack's other pages
    too, and libadwaita 1.10 lists a page's content under each earlier page as well."""
    seen = set()

    def visit(node, depth):
        seen.add(node)
        yield node, depth
        is_root = depth == 0 and role_of(node) == "application"
        for child in windows_of(node) if is_root else children_of(node):
            if child is not None and child not in seen and has_state(child, "visible"):
                yield from visit(child, depth + 1)

    return visit(top, 0)


def role_of(node):
    """Newer versions of AT-SPI call a push button a button."""
    role = node.getRoleName()
    return "push button" if role == "button" else role


def name_of(node):
    """GTK 4.18 gives a menu item no name, only a relation to its label."""
    name = node.name
    if name or role_of(node) not in ("menu item", "check menu item", "radio menu item"):
        return name
    return "".join(relation.getTarget(0).queryText().getText(0, -1)
                   for relation in node.getRelationSet()
                   if relation.getRelationType() == pyatspi.RELATION_LABELLED_BY)


def has_state(node, state):
    """`state` is "pressed", "focused", "sensitive", "invalid_entry" or the like."""
    return node.getState().contains(getattr(pyatspi, f"STATE_{state.upper()}"))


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

    def __init__(self, *arguments, size=None, dark=False, high_contrast=False, language=None,
                 env=None):
        self._state = tempfile.TemporaryDirectory()  # So that no test recovers another's work.
        environment = {
            **os.environ,
            "XDG_STATE_HOME": self._state.name,
            "LC_ALL": "C.UTF-8",
            "ADW_DEBUG_COLOR_SCHEME": "prefer-dark" if dark else "prefer-light",
            "ADW_DEBUG_HIGH_CONTRAST": str(int(high_contrast)),
            **({"LD_PRELOAD": PRELOAD} if PRELOAD else {}),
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
            self.settle()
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
        return x11.active_window()

    def _property(self, name, window=None):
        return run("xprop", "-id", window or self.window, name).partition(" = ")[2].strip('"\n')

    def output(self):
        """What the program has written so far."""
        return Path(self._log.name).read_text(errors="replace")

    def _has_ended(self):
        return self.process.poll() is not None

    def _wait_until_closed(self, window):
        self.wait_for(lambda: self._has_ended() or window not in x11.windows(), "a window to close")

    def close(self):
        """Closes every window as a user would, so that the sanitizers see the program end."""
        self.settle()
        for dialog in reversed([window for window in x11.windows() if x11.is_dialog(window)]):
            x11.send(dialog, "WM_DELETE_WINDOW")
            self._wait_until_closed(dialog)
        self.key("Escape")  # An open menu would keep the window from closing.
        for window in x11.windows():
            x11.send(window, "WM_DELETE_WINDOW")
        while True:
            self.wait_for(lambda: self._has_ended() or x11.is_dialog(self.active_window()),
                          "the program to end, or to ask about saving")
            if self._has_ended():
                break
            question = self.active_window()
            self.key("alt+d")
            self._wait_until_closed(question)
        status, output = self.process.returncode, self.output()
        assert status == 0, f"The exit status is {status}\n{output}"
        assert not COMPLAINT.search(output), f"The program complained:\n{output}"

    # Reading

    def wait_for(self, condition, what="a condition", timeout=TIMEOUT):
        """Returns the first result of `condition()` that is an accessible object, or true."""
        deadline = time.monotonic() + timeout
        pause = 0.001
        while True:
            had_ended = self._has_ended()
            while GLib.MainContext.default().iteration(False):
                pass
            try:
                result = condition()
                if result or isinstance(result, pyatspi.Accessible):
                    return result
            except (GLib.Error, LookupError):
                pass  # An object went away while it was read.
            assert not had_ended, f"The program ended:\n{self.output()}"
            assert time.monotonic() < deadline, f"Waited in vain for {what}\n{self.output()}"
            time.sleep(pause)
            pause = min(2 * pause, 0.02)

    def settle(self):
        """Waits until the program has handled all input so far and drawn a frame, or has ended.
        Keys, actions and questions reach it by three ways, and would overtake each other."""
        def steps():
            while True:
                window = self.active_window()
                for ask in x11.ping, x11.redraw:
                    is_done = ask(window) if window else lambda: False
                    while self.active_window() == window and not is_done():
                        yield False
                if self.active_window() == window:
                    yield True

        progress = steps()
        self.wait_for(lambda: self._has_ended() or next(progress), "the window to answer")

    def _is_computing(self):
        try:
            return any(path.read_text().rpartition(") ")[2].startswith("R")
                       for path in Path(f"/proc/{self.process.pid}/task").glob("*/stat"))
        except OSError:
            return True  # A thread has just ended.

    def _matches(self, prefix, role):
        # GTK 4.8 leaves a mnemonic's underscore in the name, and newer versions do not.
        prefixes = (prefix, prefix.removeprefix("_"))
        return (node for node, _ in walk(self.root)
                if name_of(node).startswith(prefixes) and (not role or role == role_of(node)))

    def find_all(self, prefix="", role=None):
        """All that is there now, without waiting."""
        return self.wait_for(lambda: [list(self._matches(prefix, role))], "a whole reading")[0]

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
        return x11.numbers(window, "_GTK_FRAME_EXTENTS") or [0] * 4

    def _origin(self, window, node):
        """Where extents count from. Without a compositor a solid border replaces the shadow, and
        no property tells of it."""
        while role_of(parent := node.parent) != "application":
            node = parent
        left, _, top, _ = self._border(window)
        x, y, width, _ = self.extents(node)
        outer = int(re.search(r"Geometry: (\d+)", run("xdotool", "getwindowgeometry", window))[1])
        solid = 0 if left else (outer - width) // 2
        # Newer versions of GTK give the frame with its border, and shift all within by as much.
        return max(left, solid, -x) - x, max(top, solid, -y) - y

    # Acting

    def hover(self, target, at=None, role=None):
        """Points at the centre, or `at` (x, y) from the top left corner, in the active window."""
        def first_laid_out():
            nodes = self._matches(target, role) if isinstance(target, str) else [target]
            return next((node for node in nodes if self.extents(node)[2]), None)

        node = self.wait_for(first_laid_out, f"{target!r} to be laid out")

        def is_pointed_at():
            x, y, width, height = place = self.extents(node)
            right, down = at or (width / 2, height / 2)
            window = self.wait_for(self.active_window, "an active window")
            left, top = self._origin(window, node)
            self._input("mousemove", "--window", window, int(left + x + right), int(top + y + down))
            return self.extents(node) == place

        self.wait_for(is_pointed_at, f"{target!r} to keep its place")

    def _input(self, *words):
        run("xdotool", *words)
        self.settle()

    def click(self, target, at=None, role=None, button=1, count=1):
        self.hover(target, at, role)
        # GTK 4.8 can swallow the first press after a menu, unless the pointer has been away since.
        place = re.findall(r"\d+", run("xdotool", "getmouselocation"))[:2]
        self._input("mousemove", *(int(side) - 1 for side in SCREEN))
        self._input("mousemove", *place)
        for _ in range(count):
            self._input("mousedown", button)
            # A frame after each layout, GTK asks the X server for the pointer's state. It cancels
            # the click if the button is up by then and the release is still in its queue.
            self.settle()
            self._input("mouseup", button)

    def key(self, *keys):
        """Presses keys such as "Return" or "ctrl+z", one after the other."""
        self.settle()
        for key in keys:
            coded = re.sub(r"\bF\d+$", lambda name: x11.key_code(name[0]), key)
            self._input("key", "--delay", 0, coded)

    def type(self, text):
        self.settle()
        self._input("type", "--delay", 0, "--", text.replace("\n", "\r"))

    def press(self, target, role=None):
        """Does an object's default action. This reaches menu items, which click() cannot aim at."""
        self.find(target, role).queryAction().doAction(0)
        self.settle()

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
        self.settle()

    def clipboard(self):
        """The clipboard's text; empty where it has none."""
        return subprocess.run(["xclip", "-selection", "clipboard", "-o"], capture_output=True,
                              text=True, timeout=TIMEOUT, check=False).stdout

    def set_clipboard(self, text):
        # xclip stays behind to serve the text, until the display ends.
        subprocess.run(["xclip", "-selection", "clipboard"], input=text, text=True, check=True,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.wait_for(lambda: self.clipboard() == text, "the clipboard")
        self.settle()

    def resize(self, width, height):
        """Fails where the window cannot have this size."""
        left, right, top, bottom = self._border(self.window)
        outer = (width + left + right, height + top + bottom)
        run("xdotool", "windowmove", self.window, 0, 0, "windowsize", self.window, *outer)
        wanted = "Geometry: %dx%d\n" % outer
        self.wait_for(lambda: wanted in run("xdotool", "getwindowgeometry", self.window),
                      f"the size {width}×{height}")
        self.settle()

    def screenshot(self, path):
        """Saves the window, with any menu or dialog over it, as a PNG once it is at rest."""
        geometry = run("xwininfo", "-id", self.window)
        x, y, width, height = (int(re.search(rf"{key}: +(-?\d+)", geometry)[1]) for key in
                               ("Absolute upper-left X", "Absolute upper-left Y", "Width", "Height"))
        left, right, top, bottom = self._border(self.window)
        area = f"{width - left - right}x{height - top - bottom}{x + left:+}{y + top:+}"
        pictures = [None]

        def is_at_rest():
            if self._is_computing():
                return False
            self.settle()
            run("import", "-silent", "-window", "root", "-crop", area, "+repage", "-strip",
                f"PNG24:{path}")
            pictures.append(Path(path).read_bytes())
            return pictures[-1] == pictures[-2]

        self.wait_for(is_at_rest, "the window to come to rest")
