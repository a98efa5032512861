"""The web server: the pages and the upload, behind the guard, on the loopback alone."""

from __future__ import annotations

import errno
import os
import signal
import socket
from contextlib import suppress
from http import HTTPStatus
from pathlib import Path

import uvicorn
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse

from battery_forecast.errors import InputError

from .bench import Bench, opened
from .guard import HOST, Address, Guard

USUAL_PORT = 8765


def listen(port: int | None) -> socket.socket:
    """Take a port: the one named, else the usual one or any that is free. 0 is any, too."""
    if port is None:
        with suppress(InputError):
            return listen(USUAL_PORT)
    try:
        return socket.create_server((HOST, port or 0))
    except OSError as error:
        fault = "schon belegt" if error.errno == errno.EADDRINUSE else "nicht verfügbar"
        raise InputError(f"Der Port {port} ist {fault}. --port 0 wählt einen freien.") from error


def serve(listener: socket.socket, address: Address, root: Path, data: Path | None) -> None:
    """Answer until the user ends the workbench, on its page or with Ctrl+C."""
    os.environ["PYTHONSAFEPATH"] = "1"  # or a worker would import from the working folder
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # both end it in good order
    with suppress(KeyboardInterrupt), opened(root, data) as bench:
        _ = bench.studies, bench.editor  # they start while the web stack is imported
        _server(bench, address).run([listener])


def _server(bench: Bench, address: Address) -> uvicorn.Server:
    from fastapi import FastAPI

    from . import pages

    async def upload(request: Request) -> JSONResponse:
        try:
            name = request.query_params.get("name", "")
            return JSONResponse({"name": await bench.folder.receive(name, request.stream())})
        except (InputError, ClientDisconnect) as error:
            return JSONResponse({"error": str(error)}, HTTPStatus.BAD_REQUEST)

    app = FastAPI(openapi_url=None)
    app.add_route("/upload", upload, methods=["POST"])
    config = uvicorn.Config(
        Guard(app, address), log_level="critical", proxy_headers=False, timeout_graceful_shutdown=2
    )
    server = uvicorn.Server(config)
    pages.mount(app, bench, end=lambda: setattr(server, "should_exit", True))
    return server
