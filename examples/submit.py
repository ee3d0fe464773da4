#!/usr/bin/env python3
"""Has a service solve a file:  submit.py URL TOKEN_FILE PROBLEM_FILE [TIME]"""
import base64
import json
import sys
import urllib.error
import urllib.request
from http.client import HTTPResponse
from pathlib import Path
from typing import Any


def solve(url: str, token: str, file: Path, settings: dict[str, Any]) -> dict[str, Any]:
    """Submits a job, shows its progress, and returns the object of `atoll solve --json`."""

    def call(route: str, body: dict[str, Any] | None = None) -> HTTPResponse:
        headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
        data = None if body is None else json.dumps(body).encode()
        try:
            return urllib.request.urlopen(urllib.request.Request(url.rstrip("/") + route, data, headers))
        except urllib.error.HTTPError as refusal:
            raise RuntimeError(json.load(refusal)["error"]) from None

    content = base64.b64encode(file.read_bytes()).decode()
    job = json.load(call("/v1/jobs", {"name": file.name, "contentBase64": content, "settings": settings}))
    # The stream of events ends with the job.
    kind = ""
    for line in call(f"/v1/jobs/{job['id']}/events"):
        field, _, value = line.decode().rstrip("\n").partition(": ")
        if field == "event":
            kind = value
        elif field == "data" and kind in ("improved", "warning"):
            print(kind, value, file=sys.stderr)
        elif field == "data" and kind == "end":
            return json.load(call(f"/v1/jobs/{job['id']}/result"))
    raise RuntimeError(f"the service broke off; it keeps job {job['id']}")


if __name__ == "__main__":
    if len(sys.argv) not in (4, 5):
        sys.exit(__doc__)
    address, token_file, problem, time = [*sys.argv[1:], "10s"][:4]
    try:
        result = solve(address, Path(token_file).read_text().strip(), Path(problem), {"time": time})
    except (RuntimeError, OSError) as failure:
        sys.exit(str(failure))
    # Places count from 1.
    print(result["length"], result.get("names", result["tour"]))
