"""Keeps everybody out but the browser that was given the address."""

from __future__ import annotations

import secrets
from dataclasses import dataclass, field
from http import HTTPStatus

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from starlette.websockets import WebSocketClose

HOST = "127.0.0.1"

_REASONS = {
    HTTPStatus.UNAUTHORIZED: "Hier fehlt der Schlüssel. Öffnen Sie die ganze Adresse, die beim "
    "Start der Werkbank angezeigt wurde, oder starten Sie die Werkbank neu.",
    HTTPStatus.FORBIDDEN: "Die Werkbank antwortet nur ihren eigenen Seiten.",
}
_HEADERS = {
    # Vue compiles its templates in the page, and NiceGUI starts it from an inline script.
    "Content-Security-Policy": "default-src 'self' data: blob:; frame-ancestors 'none'; "
    "script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; "
    "base-uri 'none'; form-action 'none'; object-src 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


@dataclass(frozen=True)
class Address:
    """Where a workbench listens, and the token that opens it."""

    port: int
    token: str = field(default_factory=lambda: secrets.token_urlsafe(32), repr=False)

    def __str__(self) -> str:
        return f"http://{HOST}:{self.port}/?token={self.token}"

    @property
    def cookie(self) -> str:
        """The name of the token's cookie. Ports share their cookies, so it names the port."""
        return f"battery-forecast-{self.port}"

    def opens_with(self, offered: str | None) -> bool:
        """Tell whether this is the token, in a time that gives nothing away."""
        return secrets.compare_digest((offered or "").encode(errors="replace"), self.token.encode())


@dataclass(frozen=True)
class Guard:
    """Wraps the whole application, so that no route and no socket can be left open by mistake.

    The first request has the token in its address, and gets it as a cookie for all later ones.
    """

    app: ASGIApp
    address: Address

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Pass a request or a socket on, or refuse it."""
        if scope["type"] == "lifespan":
            return await self.app(scope, receive, send)
        connection = HTTPConnection(scope)
        invited = self.address.opens_with(connection.query_params.get("token"))

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                if invited:
                    cookie = f"{self.address.cookie}={self.address.token}"
                    headers.append("Set-Cookie", f"{cookie}; HttpOnly; Path=/; SameSite=Strict")
            await send(message)

        status = self._refusal(connection, invited)
        if status is None:
            return await self.app(scope, receive, send_with_headers)
        is_socket = scope["type"] == "websocket"  # closed before it is accepted, it gets a 403
        refusal = WebSocketClose() if is_socket else PlainTextResponse(_REASONS[status], status)
        return await refusal(scope, receive, send)

    def _refusal(self, connection: HTTPConnection, invited: bool) -> HTTPStatus | None:
        headers, port = connection.headers, self.address.port
        host = headers.get("host")
        own_host = host in (f"{HOST}:{port}", f"localhost:{port}")
        if not own_host or headers.get("origin", f"http://{host}") != f"http://{host}":
            return HTTPStatus.FORBIDDEN
        if invited:
            return None
        if not self.address.opens_with(connection.cookies.get(self.address.cookie)):
            return HTTPStatus.UNAUTHORIZED
        # A page on another port counts as the same site, so the browser lends it the cookie.
        return HTTPStatus.FORBIDDEN if headers.get("sec-fetch-site") == "same-site" else None
