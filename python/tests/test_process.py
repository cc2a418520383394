"""Ctrl-C, threads, forks, and the command that the package installs."""

import fcntl
import multiprocessing
import os
import pty
import signal
import struct
import subprocess
import sys
import termios
from pathlib import Path

import pytest

import logista

# A second thread can speak only if the lock is free. The work is long for one thread, which ends soon only if it is stopped.
INTERRUPTED = """
import os, signal, threading, time, warnings
import logista
signal.signal(signal.SIGINT, signal.default_int_handler)  # A job in the background is born deaf to it.
warnings.simplefilter("ignore")
frame = logista.ephemeris("all", start=1500, stop=1599, step="4d").to_pandas().assign(chart=lambda own: own.index // 7)
frame.to_csv("charts.csv", index=False)
threads = lambda: len(os.listdir("/proc/self/task"))
time.sleep(0.2)
before = threads()
def speak():
    while threads() < before + 2:
        time.sleep(0.01)
    time.sleep(0.5)
    print("working", flush=True)
threading.Thread(target=speak).start()
try:
    {work}
except KeyboardInterrupt:
    for _ in range(500):
        if threads() <= before:
            break
        time.sleep(0.01)
    print("stopped", threads() <= before, logista.calc("sun", date="1577-04-12").result.longitude // 1)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it counts threads in /proc")
@pytest.mark.parametrize(
    "work",
    [
        'logista.ephemeris("all", start="4000 BC", stop=9999, step="2d", system="modern")',
        'logista.identify("charts.csv", group="chart")',
    ],
)
def test_long_work_frees_the_lock_and_ctrl_c_stops_it(work):
    line, own = [sys.executable, "-c", INTERRUPTED.format(work=work)], {**os.environ, "RAYON_NUM_THREADS": "1"}
    with subprocess.Popen(line, stdout=subprocess.PIPE, text=True, env=own) as child:
        assert child.stdout.readline() == "working\n"
        child.send_signal(signal.SIGINT)
        assert child.communicate(timeout=120)[0] == "stopped True 31.0\n"


def verdict(path):
    return logista.identify(path).verdict


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_process_can_work_after_its_parent_has():
    assert verdict("examples/horoscope-1577.csv") == "prutenic"
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(verdict, ["examples/horoscope-1577.csv"]).get(timeout=60) == "prutenic"


def test_the_command_opens_the_workbench_and_fails_as_the_binary_does():
    program, (ours, theirs), seen = Path(sys.executable).with_name("logista"), pty.openpty(), b""
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    own = {**os.environ, "TERM": "xterm", "LC_ALL": "C.UTF-8"}
    with subprocess.Popen([program], stdin=theirs, stdout=theirs, env=own, start_new_session=True) as child:
        os.close(theirs)
        while b"quit" not in seen:
            seen += os.read(ours, 65536)
        os.write(ours, b"q")
        assert child.wait(timeout=60) == 0 and b"Worksheet" in seen
    refusals = [subprocess.run([program, *line], capture_output=True, check=False) for line in (["calc", "pluto"], ["--nonsense"])]
    assert [own.returncode for own in refusals] == [1, 2] and b"Usage: logista" in refusals[1].stderr
