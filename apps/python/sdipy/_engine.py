"""Runs the bundled engine under Node, once for each question."""

import json
import re
import shutil
import subprocess
from pathlib import Path
from typing import Any

from ._conditions import SdiError

OLDEST_NODE = 20
ENGINE = Path(__file__).with_name("engine") / "main.cjs"


def ask(message: dict[str, object], numbers: bytes) -> tuple[Any, bytes]:
    """Send a line of JSON and the data's numbers. The reply is a line of JSON, and the bytes of a report if any."""
    sent = json.dumps(message, allow_nan=False).encode() + b"\n" + numbers
    # On Ctrl-C, subprocess.run kills the engine before it raises.
    done = subprocess.run([find_node(), ENGINE], input=sent, capture_output=True, check=False)
    if done.returncode != 0:
        said = done.stderr.decode(errors="replace").strip()
        if "heap out of memory" in said:
            raise SdiError(
                "Node ran out of memory; allow it more with NODE_OPTIONS=--max-old-space-size=8192 in os.environ",
                "too-large",
            )
        raise SdiError(f"the engine stopped with status {done.returncode}\n{said[-2000:]}".strip(), "engine-failed")
    line, _, content = done.stdout.partition(b"\n")
    reply = json.loads(line)
    if "error" in reply:
        raise SdiError(**reply["error"])
    return reply, content


def find_node() -> str:
    """The Node on the path, if it is new enough."""
    node = shutil.which("node")
    if node is None:
        found = "there is none"
    else:
        version = subprocess.run([node, "--version"], capture_output=True, text=True, check=False).stdout.strip()
        major = re.match(r"v(\d+)", version)
        if major and int(major[1]) >= OLDEST_NODE:
            return node
        found = f"{node} is {version or 'not working'}"
    raise SdiError(
        f"sdipy needs Node.js {OLDEST_NODE} or later on the PATH, and {found}. "
        "Install it from https://nodejs.org, or with: conda install -c conda-forge nodejs",
        "no-engine",
    )
