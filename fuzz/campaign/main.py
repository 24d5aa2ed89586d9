"""Runs scripts/fuzz, and turns each way of ending into the status that docs/fuzzing.md gives it."""
import sys

from console import say
from endings import Stop, Stopped, cause_of


def main() -> int:
    stop = Stop()
    stop.listen()
    try:
        # Loaded here, so that a signal or a lack of memory meanwhile is handled like any other.
        import arguments
        import modes
        return 0 if modes.run(arguments.parse_arguments(), stop) else 1
    except Stopped as stopped:
        say(str(stopped))
        return 128 + stop.signal
    except Exception as error:  # of any kind, since Python's own status 1 would mean a finding
        say(f"error: {cause_of(error)}")
        return 2


if __name__ == "__main__":
    sys.exit(main())
