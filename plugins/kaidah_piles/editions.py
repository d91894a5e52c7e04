"""The editions and methods that answer for piles, and what confirms their clauses."""

import kaidah_piles.provisions as code
from kaidah import Basis, Edition, Method
from kaidah_materials.concrete_sources import ACI_11, later

SNI_8460 = Edition("SNI 8460:2017")
SNI_2847_2013 = Edition("SNI 2847:2013")
SNI_2847_2019 = Edition("SNI 2847:2019")
STATICS = Method("Statics of a rigid pile cap")
CONVERSE = Method("Converse-Labarre")
LOS_ANGELES = Method("Los Angeles group action")
SEILER = Method("Seiler and Keeney (1944)")
FELD = Method("Feld (1943)")
BLOCK = Method("Terzaghi and Peck, with Skempton's Nc")
DECOURT = Method("Decourt and Quaresma")
MEYERHOF = Method("Meyerhof (1976)")
REESE = Method("Reese and Wright (1977)")
PRACTICE = Method("Indonesian piling practice")
CRSI = Method("CRSI design of pile caps")
HETENYI = Method("Hetenyi (1946)")
MATLOCK_REESE = Method("Matlock and Reese (1960)")
MATLOCK = Method("Matlock (1970)")
API_SAND = Method("API RP 2A")
SPRINGS = Method("Beam on p-y springs")
AASHTO = Method("AASHTO LRFD")
EULER = Method("Euler's buckling load")
RAFT = Method("Tomlinson's equivalent raft")
BETA = Method("Burland (1973)")
LIFTING = Method("Statics of a lifted pile")
MAGNIFIER = Method("Magnifier of a slender column")
SOURCES = (
    *(SNI_8460, SNI_2847_2013, SNI_2847_2019, STATICS, CONVERSE, LOS_ANGELES, SEILER, FELD),
    *(BLOCK, DECOURT, MEYERHOF, REESE, PRACTICE, CRSI),
    *(HETENYI, MATLOCK_REESE, MATLOCK, API_SAND, SPRINGS, AASHTO, EULER, RAFT, BETA, LIFTING),
    MAGNIFIER,
)

LYTHOS = Basis("secondary", "github.com/hdaltuntas/lythos-pile, docs/theory.md")
STARKX = Basis("secondary", "github.com/reyddner/starkx, docs/METHODS.md and docs/GUIA.md")
THESIS = Basis("secondary", "a Universitas Sumatera Utara thesis (2009), sondir point S-01")
CALCULATOR = Basis("secondary", "the calculator in github.com/defsayurinda-bot/Defsa-Yurinda")
OPENPILE = Basis("secondary", "the p-y curves of the package openpile 1.0.3")
GEOTECH_ID = Basis("secondary", "geotech.id, 31 October 2023; the clause's number is recalled")
COURSE = Basis(
    "secondary", "diklatkerja.com, Tanya Jawab Desain Fondasi; the clause's number is recalled"
)
BUILDERS = Basis("secondary", "abuildersengineer.com, November 2012, on pile groups in clay")
CLOSED_FORMS = Basis("secondary", "public pile programs, which quote the values at the head")
ROW_FACTORS = Basis(
    "recalled",
    "only the factors at 3 and 5 diameters are confirmed, in Table 10.7.2.4-1 as public pile "
    "programs quote it; the other spacings and the factor on the moment are Kaidah's own",
)

SNI_2847_2013.adopt(SNI_2847_2019.name, {code.cap_punching: "11.11.7"}, basis=ACI_11)
SNI_2847_2013.adopt(SNI_2847_2019.name, {code.cap_depth: "15.7"}, basis=later("13.4.6.2"))
SNI_2847_2013.adopt(SNI_2847_2019.name, {code.cap_share: "15.5.4"}, basis=later("13.4.6.7"))
SNI_2847_2013.adopt(SNI_2847_2019.name, {code.cap_corner: "11.11.1.2"}, basis=later("22.6.4.1"))
SNI_2847_2013.adopt(SNI_2847_2019.name, {code.cap_tie: "A.4.3"}, basis=later("23.8.5"))
