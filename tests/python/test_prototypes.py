"""The package's calls and choices stay in step with include/bicmid."""
import ast
import ctypes
import inspect
import re
import typing
import unittest
from pathlib import Path

import bicmid
from bicmid._convert import SCALARS, base_of
from bicmid._headers import ENUMS, LIBRARY, PROTOTYPES, ROOT


def named_calls():
    for path in Path(bicmid.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant):
                yield getattr(node.func, "id", getattr(node.func, "attr", "")), node.args[0].value, node.args[1:]


class Prototypes(unittest.TestCase):
    def test_every_declaration_is_read_and_exported(self):
        text = "".join(path.read_text() for path in (ROOT / "include/bicmid").glob("*.h"))
        self.assertEqual(len(PROTOTYPES), len(re.findall(r"^BICMID_API ", text, re.M)))
        library = ctypes.CDLL(str(LIBRARY))
        self.assertEqual([name for name in PROTOTYPES if not hasattr(library, "bicmid_" + name)], [])

    def test_every_type_is_known(self):
        for name, (result, parameters) in PROTOTYPES.items():
            for kind in [result] + [kind for kind, _ in parameters]:
                known = base_of(kind) in (*SCALARS, *ENUMS, "void", "char", "bicmid_progress_callback")
                self.assertTrue(known or re.fullmatch(r".*bicmid_\w+( \*.*|_callback)", kind), f"{name}: {kind}")

    def test_every_call_has_the_arguments_of_its_prototype(self):
        implied = {"call": 0, "long_call": 0, "_search": 2, "_measure": 1}
        checked = 0
        for caller, name, arguments in named_calls():
            if caller in ("Getter", "borrow", "copy_of"):
                self.assertEqual(len(PROTOTYPES[name].parameters), 1, name)
            elif caller in implied:
                names = [parameter for _, parameter in PROTOTYPES[name].parameters]
                if caller != "call" and names[-2:] == ["progress", "user"]:
                    names = names[:-2]
                if caller == "_measure" and names[0] == "out":
                    names = names[1:]
                if not any(isinstance(argument, ast.Starred) for argument in arguments):
                    self.assertEqual(len(arguments) + implied[caller] - (caller == "_search"), len(names), name)
                    checked += 1
        self.assertGreater(checked, 100)

    def test_every_choice_in_an_annotation_is_an_enum(self):
        enums = [set(members) for members in ENUMS.values()] + [{"viterbi"}]

        def choices(hint):
            if typing.get_origin(hint) is typing.Literal:
                return [set(typing.get_args(hint))]
            return [choice for part in typing.get_args(hint) for choice in choices(part)]

        public = [getattr(bicmid, name) for name in bicmid.__all__]
        methods = [method for each in public if inspect.isclass(each) for _, method in inspect.getmembers(each)]
        found = [choice for each in public + methods if inspect.isroutine(each)
                 for hint in getattr(each, "__annotations__", {}).values() for choice in choices(hint)]
        self.assertGreater(len(found), 20)
        self.assertEqual([choice for choice in found if choice not in enums], [])
