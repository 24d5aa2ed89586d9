"""Standard output and standard error, either of which may be closed, full or hung up."""
import errno
import os
import sys
from contextlib import suppress
from typing import Optional, TextIO


def encoded(text: str) -> bytes:
    """A path that is not UTF-8 keeps its bytes."""
    return text.encode(errors="surrogateescape")


def _write(stream: Optional[TextIO], text: str) -> None:
    """With no buffer, which Python would try to flush again as it exits."""
    if stream is None:
        raise OSError(errno.EBADF, os.strerror(errno.EBADF))
    data = encoded(text)
    while data:
        data = data[os.write(stream.fileno(), data):]


def show(text: str) -> None:
    """The answer. To lose it is an error."""
    try:
        _write(sys.stdout, text)
    except OSError as error:
        raise OSError(error.errno, error.strerror, "standard output") from None


def say(line: str) -> None:
    """A remark. The work goes on when nobody listens."""
    show_progress("")
    with suppress(OSError):
        _write(sys.stderr, line + "\n")


def show_progress(line: str) -> None:
    """On a terminal alone, in place of the line before."""
    with suppress(OSError):
        if sys.stderr is not None and sys.stderr.isatty():
            _write(sys.stderr, "\r\x1b[K" + line)
