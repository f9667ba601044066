"""Asks the X server what a window has done, so that the driver need not guess how long it takes."""

import itertools
from ctypes import (CDLL, CFUNCTYPE, POINTER, Structure, byref, c_char_p, c_int, c_long, c_uint,
                    c_ulong, c_void_p)

CLIENT_MESSAGE = 33
SUBSTRUCTURE_NOTIFY_MASK = 1 << 19


class Message(Structure):
    """An XClientMessageEvent, as long as any XEvent."""
    _fields_ = [("type", c_int), ("serial", c_ulong), ("sent", c_int), ("display", c_void_p),
                ("window", c_ulong), ("kind", c_ulong), ("format", c_int), ("data", c_long * 17)]


class SyncValue(Structure):
    _fields_ = [("high", c_int), ("low", c_uint)]


xlib, xext = CDLL("libX11.so.6"), CDLL("libXext.so.6")
xlib.XOpenDisplay.restype = c_void_p
display = c_void_p(xlib.XOpenDisplay(None))
root = xlib.XDefaultRootWindow(display)
# A window may go at any moment, and then has no properties and answers nothing.
ignore_error = CFUNCTYPE(c_int, c_void_p, c_void_p)(lambda display, error: 0)
xlib.XSetErrorHandler(ignore_error)
xext.XSyncInitialize(display, byref(c_int()), byref(c_int()))
xlib.XSelectInput(display, c_ulong(root), c_long(SUBSTRUCTURE_NOTIFY_MASK))
serials = itertools.count(1)


def atom(name):
    return xlib.XInternAtom(display, c_char_p(name.encode()), False)


def numbers(window, name):
    """A property that is a list of numbers or of windows."""
    count, data = c_ulong(), POINTER(c_ulong)()
    xlib.XGetWindowProperty(display, c_ulong(window), c_ulong(atom(name)), c_long(0), c_long(1024),
                            False, c_ulong(0), byref(c_ulong()), byref(c_int()), byref(count),
                            byref(c_ulong()), byref(data))
    values = data[:count.value] if data else []
    xlib.XFree(data)
    return values


def windows():
    return numbers(root, "_NET_CLIENT_LIST")


def is_dialog(window):
    return bool(numbers(window, "WM_TRANSIENT_FOR"))


def active_window():
    """0 while there is none. The window manager is late to hear that one has closed."""
    window, = numbers(root, "_NET_ACTIVE_WINDOW") or [0]
    return window if numbers(window, "WM_STATE") else 0


def send(window, protocol, *data):
    message = Message(type=CLIENT_MESSAGE, window=window, kind=atom("WM_PROTOCOLS"), format=32,
                      data=(atom(protocol), *data))
    xlib.XSendEvent(display, c_ulong(window), False, c_long(0), byref(message))
    xlib.XFlush(display)


def ping(window):
    """Returns a condition: that the program has handled every event sent before this call."""
    serial = next(serials)
    send(window, "_NET_WM_PING", serial, window)

    def is_answered():
        event = Message()
        while xlib.XPending(display):
            xlib.XNextEvent(display, byref(event))
            if event.type == CLIENT_MESSAGE and event.data[:2] == [atom("_NET_WM_PING"), serial]:
                return True
        return False

    return is_answered


def frame_count(window):
    """GTK adds one as it begins to draw a frame, and makes the count even once it has."""
    value = SyncValue()
    for counter in numbers(window, "_NET_WM_SYNC_REQUEST_COUNTER")[1:]:
        xext.XSyncQueryCounter(display, c_ulong(counter), byref(value))
    return value.low


def redraw(window):
    """Returns a condition: that the window has been laid out and drawn since this call."""
    before = frame_count(window)
    xlib.XClearArea(display, c_ulong(window), 0, 0, 1, 1, True)
    return lambda: (count := frame_count(window)) > before and count % 2 == 0


def key_code(name):
    """Given a function key by name, xdotool 3.20160805 adds Alt under newer keyboard tables."""
    return str(xlib.XKeysymToKeycode(display, c_ulong(xlib.XStringToKeysym(name.encode()))) & 255)
