"""Signals, threads, forks and memory. Each case has an interpreter of its own."""
import subprocess
import sys
import textwrap

import pytest


def output_of(program):
    done = subprocess.run([sys.executable, "-c", "import quartics\n" + textwrap.dedent(program)],
                          capture_output=True, text=True, timeout=600)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


# Neither would end within the timeout, so the signal is what ends it.
@pytest.mark.parametrize("call", ["extreme(quartics.generate('noise', 4000, 4000))",
                                  "counterexample(lambda grid: True, tries=10**12)"])
def test_ctrl_c_from_another_thread_ends_a_call(call):
    assert output_of(f"""
        import os, signal, threading
        signal.signal(signal.SIGINT, signal.default_int_handler)
        try:
            threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
            quartics.{call}
        except KeyboardInterrupt:
            print(quartics.count(quartics.generate('unary', 400, 400)))
        """) == "40000"


def test_forked_workers_use_their_threads():
    assert output_of("""
        import multiprocessing
        grid = quartics.generate('unary', 400, 400)
        first = quartics.count(grid)
        with multiprocessing.get_context('fork').Pool(2) as pool:
            print({first, *pool.map(quartics.count, [grid] * 8)})
        """) == "{40000}"


def test_the_interpreter_may_end_during_a_call():
    assert output_of("""
        import threading, time
        def work(call):
            while True:
                call()
        grid = quartics.generate('noise', 40, 40)
        for call in (lambda: quartics.count(grid), lambda: quartics.check_solver(quartics.count, 8)):
            threading.Thread(target=work, args=(call,), daemon=True).start()
        time.sleep(0.2)
        """) == ""


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
@pytest.mark.parametrize("mebibytes", [4, 20, 40])
def test_too_little_memory_is_a_memory_error(mebibytes):
    assert output_of(f"""
        import resource
        grid = quartics.generate('dust', 1400, 1400)
        held = int(open('/proc/self/statm').read().split()[5]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_DATA, (held + ({mebibytes} << 20), -1))
        try:
            quartics.count(grid)
        except MemoryError:
            print(quartics.count(['aa', 'aa']))
        """) == "1"
