"""TOML as text: decode it however it was saved, find a key's line, set a dotted key, and write it out again."""

import codecs
import datetime
import json
import re
import tomllib
from collections.abc import Iterator, Mapping
from typing import Any

from wallcheck.errors import DesignError, Problem, quoted

LARGEST_FILE = 1_000_000
DEEPEST = 12
Table = dict[str, Any]

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


class Guessed(str):
    """Text that was not Unicode, and was taken to be Windows-1252."""


def decode(content: bytes) -> str:
    """Text saved as UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ending. Anything else is a `ValueError`."""
    encodings = [name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)][:1]
    # UTF-16 has a zero byte in each Latin letter. A stray one in other text must not pass for that.
    if not encodings and b"\0" in content[:200] and content.count(0) > len(content) / 10:
        encodings = ["utf-16-be" if content[:200:2].count(0) > content[1:200:2].count(0) else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n")
            return Guessed(text) if encoding == "cp1252" else text
    cause = "it is not text in UTF-8, UTF-16 or Windows-1252"
    if not encodings and (at := content.find(0)) >= 0:
        cause += f": line {len(content[: at + 1].splitlines())} has a null character"
    raise ValueError(cause)


def parse(text: str, file: str = "") -> Table:
    """The tables of a TOML text, or a `DesignError` that gives the line."""
    if len(text) > LARGEST_FILE:
        raise DesignError([Problem("", "it is larger than 1 MB, which no design needs")], file)
    too_deep = DesignError([Problem("", f"it is nested more than {DEEPEST} deep, which no design needs")], file)
    # tomllib takes quadratic time over a long dotted key.
    if re.search(r"(?m)^[^=#\n.]*+(?:\.[^=#\n.]*+){200}", text):
        raise too_deep
    try:
        data = tomllib.loads(text.removeprefix("\ufeff"))
    except RecursionError:
        raise too_deep from None
    except ValueError as error:
        raise DesignError([_syntax(str(error), text)], file) from None
    if depth(data) > DEEPEST:
        raise too_deep
    return data


def depth(value: object, most: int = DEEPEST + 1) -> int:
    if most == 0 or not isinstance(value, dict | list):
        return 0
    return 1 + max((depth(v, most - 1) for v in (value.values() if isinstance(value, dict) else value)), default=0)


def _syntax(message: str, text: str) -> Problem:
    lines = text.split("\n")
    place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)", message)
    number = (int(place[1]) if place[1] else len(text.rstrip().split("\n"))) if place else None
    line = lines[number - 1] if number else ""
    reason = message[: place.start()] if place else message.split(":")[0]
    key = next((key for key, at in lines_of(text).items() if at == number), "")
    cause, fix = f"this is not valid TOML ({reason[0].lower()}{reason[1:]})", f"Mend the line: {quoted(line.strip())}"
    if re.search("[“”‘’„]", line.split("#")[0]):
        cause, fix = "it has curly quotes, as a word processor makes", 'Use straight ones: "'
    elif "\N{NO-BREAK SPACE}" in line.split('"')[0]:
        cause, fix = "it has a no-break space, as text pasted from a page may", "Type an ordinary space."
    elif "overwrite" in reason or "twice" in reason:
        cause, fix = "this key or table is given twice", "Keep one of them."
    elif bare := re.match(r"\s*([\w.-]+)\s*=\s*([^\"'\[{#\s][^#]*)", line):
        fix = f"Put text, and a number with a unit, in quotes: {bare[1]} = {quoted(bare[2].strip())}"
    return Problem(key, cause, fix, number)


def lines_of(text: str) -> dict[str, int]:
    """The line of each table and key. The entries of a list of tables are numbered from 1."""
    lines: dict[str, int] = {}
    counts: dict[str, int] = {}
    table = ""
    for number, line in enumerate(text.split("\n"), 1):
        if header := re.match(r"\s*+(\[\[?)([^\[\],]++)\]", line):
            table = ""
            parts = _dotted(header[2]).split(".")[:DEEPEST]
            for at, part in enumerate(parts, 1):
                table += part
                lines.setdefault(table, number)
                if header[1] == "[[" and at == len(parts):
                    counts[table] = counts.get(table, 0) + 1
                table += f".{counts[table]}." if table in counts else "."
            lines[table[:-1]] = number
        elif pair := re.match(r"([^=#]++)=", line):
            lines[table + _dotted(pair[1])] = number
    return lines


def _dotted(name: str) -> str:
    return ".".join(part.strip().strip("\"'") for part in name.split("."))


def leaves(data: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Each value with its dotted key."""
    for name, value in data.items():
        if type(value) is str:
            yield prefix + name, value
        elif isinstance(value, dict):
            yield from leaves(value, f"{prefix}{name}.")
        elif isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
            yield from leaves({str(number): item for number, item in enumerate(value, 1)}, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", value


def with_value(data: Any, parts: list[str], value: object) -> Any:
    """A copy of `data` with a value set, or removed if it is None. Untouched tables are shared, not copied."""
    if not parts:
        return value
    name, rest = parts[0], parts[1:]
    if name.isascii() and name.isdigit() and len(name) < 6:
        items = list(data) if isinstance(data, list) else [data] if data else []
        if not 1 <= int(name) <= len(items) + 1:
            raise ValueError(f"there is no entry {name}: entries count from 1, and there are {len(items)}")
        items += [None] * (int(name) - len(items))
        items[int(name) - 1] = with_value(items[int(name) - 1], rest, value)
        return [item for item in items if item is not None]
    if isinstance(data, list):
        raise ValueError(f"a list needs an entry's number before {name}, counting from 1")
    if data is not None and not isinstance(data, dict):
        raise ValueError(f"it goes through a value that is not a table, before {name}")
    if value is None and name not in (data or {}):
        return data
    table = {**(data or {}), name: with_value((data or {}).get(name), rest, value)}
    return {key: item for key, item in table.items() if item is not None}


def _string(text: str) -> str:
    """The toml package's own string encoder corrupts backslashes and no-break spaces."""
    return json.encoder.encode_basestring(text).replace("\x7f", "\\u007f")


def write(data: Table) -> str:
    import toml

    encoder: Any = toml.TomlEncoder()
    encoder.dump_funcs[str] = _string
    encoder.dump_funcs[list] = lambda items: f"[{', '.join(str(encoder.dump_value(item)) for item in items)}]"
    encoder.dump_funcs[datetime.time] = datetime.time.isoformat
    return "".join(_sections(data, "", encoder)).lstrip("\n")


def _sections(table: Table, prefix: str, encoder: Any) -> Iterator[str]:
    """Plain values, then each table in its place: the package would put every sub-table last, and drop empty ones."""
    inner = {}
    for name, value in table.items():
        if type(value) is str:
            yield f"{name} = {_string(value)}\n"
        elif isinstance(value, dict) or (isinstance(value, list) and value and isinstance(value[0], dict)):
            inner[name] = value
        else:
            yield f"{name} = {encoder.dump_value(value)}\n"
    for name, value in inner.items():
        for item in value if isinstance(value, list) else [value]:
            yield f"\n[[{prefix}{name}]]\n" if isinstance(value, list) else f"\n[{prefix}{name}]\n"
            yield from _sections(item, f"{prefix}{name}.", encoder)
