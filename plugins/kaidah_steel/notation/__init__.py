"""The symbols and words of the steel checks."""

import kaidah_steel.notation.members as members
import kaidah_steel.notation.spans as spans
from kaidah import Notation, Term, Text
from kaidah_steel.notation.inputs import INPUTS, RECORDS

_SUFFIXES = {
    "x": Term("x", "about x", "sumbu x"),
    "y": Term("y", "about y", "sumbu y"),
    "xd": Term("x,d", "about x, softened", "sumbu x, kekakuan tereduksi"),
    "yd": Term("y,d", "about y, softened", "sumbu y, kekakuan tereduksi"),
    "w": Term("w", "major axis", "sumbu utama kuat"),
    "z": Term("z", "minor axis", "sumbu utama lemah"),
    "m": Term(""),
    "steel.member:r": Term("r", "from the row's moments", "dari momen baris ini"),
    "t": Term(""),
    "u": Term("1", "with Cb = 1", "dengan Cb = 1", main=False),
    "steel.member:free": Term(Text("free", "bebas"), "free flange", "sayap bebas", main=False),
    "sway": Term("Δ", "with the greatest sway", "dengan goyangan terbesar", main=False),
    "steel.member:b": Term("b", "as a brace", "sebagai bresing"),
    "steel.compression:1": Term("0", "with no local buckling", "tanpa tekuk lokal", main=False),
    "steel.beam:1": Term("1", "combination 1", "kombinasi 1", main=False),
    "steel.beam:2": Term("2", "combination 2", "kombinasi 2"),
    "steel.beam:a": Term("a", "first bay", "ruas pertama"),
    "steel.beam:b": Term("b", "second bay", "ruas kedua"),
    "steel.beam:c": Term("c", "third bay", "ruas ketiga"),
    "nom": Term("nom", "nominal", "nominal"),
    "R": Term("R", "at the support", "di tumpuan"),
    **{
        f"P{n}": Term(f"P{n}", f"under load {n}", f"di beban {n}", main=False) for n in range(1, 21)
    },
    "in": Term("+", "pressure", "tekan"),
    "out": Term("−", "suction", "isap"),
    "top": Term(Text("top", "atas"), "top flange", "sayap atas"),
    "bending": Term(""),
    "uplift": Term("W", "under suction", "akibat isapan"),
    "c": Term("c", "column", "kolom"),
    "min": Term("min", "at least", "minimum", main=False),
    "steel.joint:1": Term("1", "beam 1", "balok 1"),
    "steel.joint:2": Term("2", "beam 2", "balok 2"),
}
_WORDS = {
    "compact": "kompak",
    "noncompact": "nonkompak",
    "slender": "langsing",
    "centre": "tengah",
    "flange": "sayap",
    "flanges": "sayap",
    "web": "badan",
    "beam": "balok",
    "column": "kolom",
    "brace": "bresing",
    "no": "tidak",
    "top flange cannot turn": "sayap atas tak berputar",
    "both flanges": "kedua sayap",
    "The project's limit on deflection": "Batas lendutan proyek",
    "Torsion of thin-walled members": "Torsi komponen berdinding tipis",
    "Dumonteil (1992), equations for the alignment charts": "Dumonteil (1992), rumus nomogram",
    "SNI 1727, strength combinations": "SNI 1727, kombinasi kekuatan",
    "SNI 1727, least loads": "SNI 1727, beban minimum",
}

NOTATION = Notation(
    steps=members.STEPS | spans.STEPS,
    inputs=INPUTS,
    records=RECORDS,
    suffixes=_SUFFIXES,
    words={
        **{word: Text(word, id) for word, id in _WORDS.items()},
        "highly": Text("highly ductile", "daktail tinggi"),
        "moderately": Text("moderately ductile", "daktail sedang"),
    },
    borrows=("materials",),
)
