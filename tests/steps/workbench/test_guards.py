"""Nobody else gets in, and nothing leaves the folder. Every request goes to our own workbench."""

import http.client
import json
import re
import socket
from contextlib import closing
from urllib.parse import quote

import pytest

from battery_forecast_steps.workbench.server import listen

SOCKET = "/_nicegui_ws/socket.io/?EIO=4&transport="
UPGRADE = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "c2VjaHplaG4gQnl0ZXMhIQ==",
}
PATHS = ["/", "/szenarien", "/rechnen/forecast", "/static/editor.js", "/nichts", f"{SOCKET}polling"]


def ask(served, path, headers=None, body=None):
    with closing(http.client.HTTPConnection("127.0.0.1", served.port, timeout=60)) as connection:
        connection.request("GET" if body is None else "POST", path, body, headers or {})
        response = connection.getresponse()
        response.text = "" if response.status == 101 else response.read().decode()
        return response


def cookie(served, token=None):
    return {"Cookie": f"battery-forecast-{served.port}={token or served.token}"}


def upload(served, name, body=b"a;b"):
    return json.loads(ask(served, f"/upload?name={quote(name)}", cookie(served), body).text)


def test_the_first_line_is_the_address_with_a_long_token(served):
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{40,}", served.address)


def test_it_listens_on_the_loopback_alone():
    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_the_token_opens_it_and_becomes_a_cookie_that_scripts_cannot_read(served):
    response = ask(served, f"/?token={served.token}")
    assert (response.status, "Was möchten Sie wissen?" in response.text) == (200, True)
    assert response.getheader("Set-Cookie") == (
        f"{cookie(served)['Cookie']}; HttpOnly; Path=/; SameSite=Strict"
    )
    assert "frame-ancestors 'none'" in response.getheader("Content-Security-Policy")
    assert ask(served, "/static/editor.js", cookie(served)).status == 200


@pytest.mark.parametrize("path", PATHS)
def test_every_request_needs_the_token(served, path):
    wrong = f"{path}{'&' if '?' in path else '?'}token=f%C3%A4lschung"
    answers = [ask(served, path), ask(served, wrong), ask(served, path, cookie(served, "falsch"))]
    assert [each.status for each in answers] == [401] * 3
    assert not any(each.getheader("Set-Cookie") for each in answers)


def test_a_socket_needs_the_token_and_its_own_origin(served):
    def status(**headers):
        return ask(served, f"{SOCKET}websocket", UPGRADE | headers).status

    assert status() == 403
    assert status(**cookie(served), Origin="http://fremd.example") == 403
    assert status(**cookie(served), Origin=served.origin) == 101


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "fremd.example"},
        {"Host": "127.0.0.1.fremd.example:{port}"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://fremd.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "same-site"},
    ],
    ids=str,
)
def test_foreign_hosts_and_origins_are_refused_even_with_the_token(served, folder, headers):
    headers = {key: value.format(port=served.port) for key, value in headers.items()}
    assert ask(served, "/", cookie(served) | headers).status == 403
    assert ask(served, "/upload?name=a.csv", cookie(served) | headers, b"1").status == 403
    assert not [*folder.rglob("*.csv")]


def test_an_upload_needs_the_token(served, folder):
    assert ask(served, "/upload?name=a.csv", body=b"1").status == 401
    assert not [*folder.rglob("*.csv")]


@pytest.mark.parametrize(
    "name",
    ["conftest.py", "a.PY", "a.py. ", "a.pyw", "a.pth", "a.cmd", "pytest.ini", "pyproject.toml"],
)
def test_nothing_that_could_run_is_taken(served, folder, name):
    assert "nimmt die Werkbank nicht an" in upload(served, name)["error"]
    assert not (folder / "features").exists()


@pytest.mark.parametrize("name", ["../../../a.csv", "..\\..\\a.csv", "/a.csv", "C:\\Daten\\a.csv"])
def test_an_upload_stays_in_the_folder_whatever_its_name(served, folder, name):
    assert upload(served, name) == {"name": "features/daten/a.csv"}
    assert [*folder.parent.rglob("a.csv")] == [folder / "features/daten/a.csv"]


def test_an_upload_beyond_the_limit_is_refused_and_leaves_nothing(served, folder):
    assert "zu groß" in upload(served, "a.feature", b"#" * 2_000_001)["error"]
    assert [*(folder / "features").iterdir()] == []


def test_bad_calls_get_a_message(cli, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        calls = {
            "schon belegt": ("--port", taken.getsockname()[1]),
            "keine Zahl": ("--port", "70000"),
            "gibt es nicht": (tmp_path / "fehlt",),
        }
        for words, arguments in calls.items():
            ran = cli("serve", *arguments, "--no-browser")
            assert (ran.status, words in ran.err, ran.out) == (2, True, "")
