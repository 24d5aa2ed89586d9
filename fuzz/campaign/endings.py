"""What ends a run early: a refusal, or a signal."""
import signal
import time


class Refusal(Exception):
    """Wrong usage, or a folder or program that cannot be used. The message names the cause."""


class Stopped(Exception):
    """A signal came before there was a verdict."""


def cause_of(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if isinstance(error, MemoryError):
        return "out of memory; see `ulimit -v`"
    return str(error) if isinstance(error, (Refusal, Stopped)) else repr(error)


class Stop:
    """A request to end. It has no lock, on which a signal's handler could wait for its own thread."""

    def __init__(self) -> None:
        self.wanted = False
        self.signal = 0

    def listen(self) -> None:
        """Leaves SIGHUP alone under nohup."""
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, self._receive)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])  # scripts/fuzz holds it back until now

    def _receive(self, number: int, _frame: object) -> None:
        self.signal, self.wanted = self.signal or number, True

    def expect(self) -> None:
        """Waits a moment after a child was signalled, since a scheduler signals each process in turn."""
        end = time.monotonic() + 0.5
        while not self.wanted and time.monotonic() < end:
            time.sleep(0.02)

    def check(self, when: str) -> None:
        if self.signal:
            raise Stopped(f"stopped by {signal.Signals(self.signal).name} {when}")
