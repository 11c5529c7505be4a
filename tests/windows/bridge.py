"""Stands in for gmsh or ccx under Wine, where a Windows process cannot wait for a Linux one.

`bridge.py FOLDER PROGRAM ARGS` leaves a request in FOLDER, and ends as the program did that `under_wine` ran for it.
"""

import json
import sys
import time
import uuid
from pathlib import Path

request = Path(sys.argv[1]) / uuid.uuid4().hex
request.write_text(json.dumps({"command": sys.argv[2:], "folder": Path.cwd().as_posix()[2:]}), encoding="utf-8")
request.rename(request.with_suffix(".asked"))
while not request.with_suffix(".code").exists():
    time.sleep(0.05)
sys.stdout.buffer.write(request.with_suffix(".output").read_bytes())
sys.exit(int(request.with_suffix(".code").read_text(encoding="ascii")))
