"""python-oracle.py read|xml|binary: turns a JSON list of files into trees, or of trees into files.

A tree is [kind, content] and a file is base64. Each answer is {"ok": ...} or {"error": text}.
"""
import base64, datetime, json, plistlib, struct, sys

EPOCH = datetime.datetime(2001, 1, 1)


def to_tree(value):
    if isinstance(value, dict):
        return ["dict", [[key, to_tree(member)] for key, member in value.items()]]
    if isinstance(value, list):
        return ["array", [to_tree(item) for item in value]]
    if isinstance(value, bool):
        return ["boolean", value]
    if isinstance(value, int):
        return ["integer", str(value)]
    if isinstance(value, float):
        return ["real", struct.pack(">d", value).hex()]
    if isinstance(value, datetime.datetime):
        return ["date", (value - EPOCH).total_seconds()]
    if isinstance(value, bytes):
        return ["data", base64.b64encode(value).decode()]
    if isinstance(value, plistlib.UID):
        return ["uid", value.data]
    return ["null", None] if value is None else ["string", value]


FROM_TREE = {
    "dict": lambda entries: {key: from_tree(member) for key, member in entries},
    "array": lambda items: [from_tree(item) for item in items],
    "integer": int,
    "real": lambda bits: struct.unpack(">d", bytes.fromhex(bits))[0],
    "date": lambda seconds: EPOCH + datetime.timedelta(seconds=seconds),
    "data": base64.b64decode,
    "uid": plistlib.UID,
    "string": str,
    "boolean": bool,
    "null": lambda _: None,
}


def from_tree(tree):
    return FROM_TREE[tree[0]](tree[1])


def convert(task, item):
    if task == "read":
        return to_tree(plistlib.loads(base64.b64decode(item)))
    fmt = plistlib.FMT_XML if task == "xml" else plistlib.FMT_BINARY
    return base64.b64encode(plistlib.dumps(from_tree(item), fmt=fmt, sort_keys=False)).decode()


def answer(task, item):
    try:
        return {"ok": convert(task, item)}
    except Exception as error:
        return {"error": f"{type(error).__name__}: {error}"}


json.dump([answer(sys.argv[1], item) for item in json.load(sys.stdin.buffer)], sys.stdout)
