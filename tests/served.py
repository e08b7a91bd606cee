"""`kokoh serve` on a loopback port of the test's own."""

import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def served(folder, port=0):
    command = [sys.executable, "-m", "kokoh", "serve", folder, "--no-browser", "--port", str(port)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()
