"""Random C signatures, each as C that checks what it is given and as Forth that checks the same."""

from dataclasses import dataclass
from random import Random

MOST_ARGUMENTS = 20
# Each integer type with its bits and its sign. Platforms differ on the sign of char, so it gets 7 bits.
INTEGERS = {
    "_Bool": (1, False), "char": (7, False), "signed char": (8, True), "unsigned char": (8, False),
    "short": (16, True), "unsigned short int": (16, False), "int": (32, True), "unsigned": (32, False),
    "long": (64, True), "long unsigned int": (64, False), "long long": (64, True), "size_t": (64, False),
    "int8_t": (8, True), "uint16_t": (16, False), "int32_t": (32, True), "uint64_t": (64, False),
    "void *": (64, False), "const char *": (64, False),
    "enum plain": (32, False), "enum negative": (32, True), "enum wide": (64, False), "tiny": (8, False),
    "half": (16, True), "spaced": (32, True),
}
# Both languages get these. Nothing may be an array or a bit-field of the last.
DECLARATIONS = (
    "enum plain { PLAIN };", "enum negative { NEGATIVE = -1 };", "enum wide { WIDE = 1L << 40 };",
    "typedef enum __attribute__((packed)) { TINY } tiny;", "typedef int half __attribute__((mode(HI)));",
    "typedef int spaced __attribute__((aligned(8)));",
)
REALS = ("float", "double", "long double")
COMPLEX = tuple(f"{real} _Complex" for real in REALS)


@dataclass(frozen=True)
class Member:
    name: str
    type: "Type"
    count: int = 0
    """Of an array's elements."""
    bits: int = 0
    """Of a bit-field. A member without a name is one too."""

    def declaration(self) -> str:
        is_bit_field = self.bits or not self.name
        suffix = f"[{self.count}]" if self.count else f" : {self.bits}" if is_bit_field else ""
        return f"{self.type.name} {self.name}{suffix};"


@dataclass(frozen=True)
class Type:
    name: str
    members: tuple[Member, ...] = ()

    @property
    def tag(self) -> str:
        return self.name.split()[-1]

    @property
    def promoted(self) -> str:
        small = self.name in INTEGERS and INTEGERS[self.name][0] < 32
        return "int" if small else "double" if self.name == "float" else self.name


@dataclass(frozen=True)
class Leaf:
    """One scalar in a value, and how each language gets there."""

    c_path: str
    forth_path: str
    """Takes the value's address. With @ or ! behind it, it fetches or stores."""
    type: Type
    numbers: tuple[int | float, ...]

    def c(self) -> str:
        if self.type.name in INTEGERS:
            return f"({self.type.name}){int(self.numbers[0]) % 2**64}UL"
        return f"({self.type.name})({' + 1.0i * '.join(map(str, self.numbers))})"

    def forth(self) -> str:
        return " ".join(f"{number}{'' if self.type.name in INTEGERS else 'e'}" for number in self.numbers)

    def forth_check(self) -> str:
        if self.type.name in INTEGERS:
            return f"{self.numbers[0]} same"
        return " ".join(f"{number}e fsame" for number in reversed(self.numbers))


@dataclass(frozen=True)
class Value:
    type: Type
    name: str
    leaves: list[Leaf]

    def c_set(self) -> str:
        stores = " ".join(f"{self.name}{leaf.c_path} = {leaf.c()};" for leaf in self.leaves)
        return f"{self.type.name} {self.name}; {stores}"

    def c_check(self) -> str:
        return " ".join(f"wrong += {self.name}{leaf.c_path} != {leaf.c()};" for leaf in self.leaves)

    def forth_push(self) -> str:
        if not self.type.members:
            return self.leaves[0].forth()
        stores = " ".join(f"{leaf.forth()} r@ {leaf.forth_path}!" for leaf in self.leaves)
        return f"/{self.type.tag} room >r {stores} r>"

    def forth_check(self) -> str:
        if not self.type.members:
            return self.leaves[0].forth_check()
        return " ".join(f"dup {leaf.forth_path}@ {leaf.forth_check()}" for leaf in self.leaves) + " drop"


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.scalars = [Type(name) for name in (*INTEGERS, *REALS, *COMPLEX)]
        self.structures: list[Type] = []
        self.c = ["#include <stdarg.h>", "#include <stddef.h>", "#include <stdint.h>", "long wrong;"]
        self.c += DECLARATIONS
        self.forth = [line.replace(" ", ": ", 1) for line in DECLARATIONS]
        self.doubtful: list[Type] = []
        """The structures that Boreal may refuse to pass."""
        # An array's elements are reached as the one member of such a structure.
        for scalar in self.scalars:
            self.forth.append(f"struct: {self.box(scalar)} {{ {scalar.name} it; }};")

    def box(self, scalar: Type) -> str:
        return f"box{self.scalars.index(scalar)}"

    def scalar(self) -> Type:
        if self.random.random() < 0.3:
            return Type(self.random.choice(("float", "double")))
        return self.random.choice(self.scalars)

    def any_type(self, share_of_structures: float) -> Type:
        use_structure = self.structures and self.random.random() < share_of_structures
        return self.random.choice(self.structures) if use_structure else self.scalar()

    def member(self, name: str, style: str) -> Member:
        if style == "plain" or self.random.random() < 0.4:
            type_ = self.any_type(0.1) if style == "plain" or self.random.random() < 0.3 else Type("float")
            count = self.random.choice((0, 0, 0, 0, 1, 2, 3))
            return Member(name, type_, 0 if type_.name == "spaced" else count)
        # A char has 7 bits here, and a shorter one would have a sign on some platforms.
        type_ = Type(self.random.choice([each for each in INTEGERS if "*" not in each and each not in
                                         ("char", "spaced")]))
        bits = self.random.randint(1, INTEGERS[type_.name][0]) if style == "bits" else 0
        if bits and name != "m0" and self.random.random() < 0.4:
            return Member("", type_, bits=self.random.choice((0, bits)))
        return Member(name, type_, bits=bits)

    def add_structure(self) -> None:
        style = self.random.choices(("plain", "bits", "union"), (4, 3, 1))[0]
        members = tuple(self.member(f"m{i}", style) for i in range(self.random.choice((1, 2, 2, 2, 3, 5))))
        keyword, tag = "union" if style == "union" else "struct", f"s{len(self.structures)}"
        attribute = self.random.choices(("", "packed", "aligned(8)", "aligned(16)"), (14, 3, 1, 1))[0]
        ending = self.random.choices(("", "char rest[];", "int none[0];"), (18, 1, 1))[0] * (style != "union")
        inside = " ".join(member.declaration() for member in members) + ending
        body = f"{tag} {{ {inside} }} __attribute__(({attribute}));"
        self.c.append(f"{keyword} {body} const long size_{tag} = sizeof({keyword} {tag});")
        self.forth.append(f"{keyword}: {body}  extern: long size_{tag};  size_{tag} @ /{tag} same")
        named = tuple(member for member in members if member.name)
        self.structures.append(Type(f"{keyword} {tag}", named[:1] if style == "union" else named))
        if (attribute in ("packed", "aligned(16)") or "none" in ending
                or any(member.type in self.doubtful for member in members)
                or style == "union" and any("long double" in member.type.name or member.type.members
                                            for member in members)):
            self.doubtful.append(self.structures[-1])

    def numbers(self, type_: Type, bits: int = 0) -> tuple[int | float, ...]:
        if type_.name not in INTEGERS:
            return tuple(self.random.randint(-9999, 9999) / 8 for _ in range(1 + (type_.name in COMPLEX)))
        width, signed = bits or INTEGERS[type_.name][0], INTEGERS[type_.name][1]
        low, high = (-2 ** (width - 1), 2 ** (width - 1) - 1) if signed else (0, 2**width - 1)
        return (self.random.choice((low, high, *(self.random.randint(low, high) for _ in range(4)))),)

    def leaves(self, type_: Type, c_path: str = "", forth_path: str = "", bits: int = 0) -> list[Leaf]:
        if not type_.members:
            return [Leaf(c_path, forth_path, type_, self.numbers(type_, bits))]
        found = []
        for member in type_.members:
            c, forth = f"{c_path}.{member.name}", f"{forth_path} {type_.tag}.{member.name}"
            if not member.count:
                found += self.leaves(member.type, c, forth, member.bits)
            for i in range(member.count):
                tag = member.type.tag if member.type.members else self.box(member.type)
                inner = "" if member.type.members else f" {tag}.it"
                found += self.leaves(member.type, f"{c}[{i}]", f"{forth} {i} /{tag} * +{inner}")
        return found

    def value(self, type_: Type, name: str) -> Value:
        return Value(type_, name, self.leaves(type_))

    def add_function(self, name: str) -> None:
        """Adds a function and a callback of one signature, and a Forth word of this name that tests both."""
        share = self.random.choice((0, 0, 0.2, 0.5))
        arguments = [self.value(self.any_type(share), f"a{i}")
                     for i in range(self.random.randint(0, self.random.choice((6, MOST_ARGUMENTS))))]
        if self.random.random() < 0.3:
            arguments = [each for each in arguments if each.type.name not in ("long double", *COMPLEX)]
        results = [self.value(self.any_type(share), "r") for _ in range(self.random.random() < 0.9)]
        result = results[0].type.name if results else "void"
        everything = ", ".join(f"{each.type.name} {each.name}" for each in arguments) or "void"
        give = "".join(f"{each.c_set()} return r;" for each in results)
        checks = " ".join(each.c_check() for each in arguments)
        if arguments and self.random.random() < 0.25:
            self.add_variadic(name, result, arguments, f"{checks} {give}")
        else:
            prototype = f"{result} c_{name}({everything})"
            label = self.random.choice(("", "", f' __asm__("other_" "{name}")'))
            self.c.append(f"{prototype}{label}; {prototype} {{ {checks} {give} }}")
            self.forth.append(f"extern: {prototype}{label};")
        call = f"f({', '.join(each.name for each in arguments)});"
        self.c.append(f"void back_{name}({result} (*f)({everything})) {{ "
                      f"{' '.join(each.c_set() for each in arguments)} "
                      f"{f'{result} r = ' if results else ''}{call} "
                      f"{' '.join(r.c_check() for r in results)} }}")
        self.forth += [
            f"extern: void back_{name}({result} (*f)({everything}));",
            f":noname {' '.join(each.forth_check() for each in reversed(arguments))} "
            f"{' '.join(each.forth_push() for each in results)}  1 called +! ;",
            self.random.choice((
                f"callback: {result} forth_{name}({everything});",
                f"typedef: {result} (*{name}_t)({everything});  callback: {name}_t forth_{name};",
                f"typedef: {result} {name}_t({everything});  callback: {name}_t *forth_{name};")),
            f": {name} {' '.join(each.forth_push() for each in arguments)} c_{name} "
            f"{' '.join(each.forth_check() for each in results)}  forth_{name} back_{name} ;",
            f"' {name} try",
        ]

    def add_variadic(self, name: str, result: str, arguments: list[Value], body: str) -> None:
        count = self.random.randint(1, len(arguments))
        fixed, rest = arguments[:count], arguments[count:]
        head = f"{result} c_{name}({', '.join(f'{each.type.name} {each.name}' for each in fixed)}, ..."
        takes = " ".join(f"{each.type.name} {each.name} = va_arg(list, {each.type.promoted});"
                         for each in rest)
        self.c.append(f"{head}) {{ va_list list; va_start(list, {fixed[-1].name}); {takes} va_end(list); "
                      f"{body} }}")
        self.forth.append(f"extern: {head}{''.join(f', {each.type.name}' for each in rest)});")
