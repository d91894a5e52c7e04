"""The failure modes that each check leaves out."""

from kaidah import Omission, Text


def omission(name: str, en: str, id: str, judged_by: str = "") -> Omission:
    """A failure mode that a check does not judge."""
    return Omission(name, Text(en, id), judged_by=judged_by)


_BRACES = omission(
    "braces",
    "Strength and stiffness of the braces, and of the supports that hold each end against twist",
    "Kekuatan dan kekakuan pengekang, serta tumpuan yang menahan puntir di tiap ujung",
)
_ENDURANCE = omission("fatigue_and_fire", "Fatigue and fire", "Fatik dan kebakaran")
_CONNECTIONS = omission("connections", "Its connections", "Sambungannya")
_HOLES = omission(
    "holes_in_bending",
    "Holes in a flange under bending, and openings in the web",
    "Lubang pada sayap yang melentur, dan bukaan pada badan",
)
OF_A_MEMBER = (
    _BRACES,
    _CONNECTIONS,
    _HOLES,
    omission(
        "sway",
        "Stability of the frame: the forces must hold what sway adds, apart from B2 on the moments",
        "Stabilitas rangka: gaya harus sudah memuat efek goyangan, selain B2 pada momen",
    ),
    omission(
        "eccentricity",
        "Moments and torsion from eccentric loads or connections, unless they are among the loads",
        "Momen dan torsi akibat beban atau sambungan eksentris, kecuali sudah termasuk dalam beban",
    ),
    omission(
        "concentrated_forces",
        "The web and flange under a concentrated force",
        "Badan dan sayap di bawah gaya terpusat",
        "steel.beam",
    ),
    omission(
        "end_slip",
        "Slip between a double angle's ends, which need welds or pretensioned bolts",
        "Selip di ujung siku ganda, yang memerlukan las atau baut pratarik",
        "steel.angle_connection",
    ),
    omission(
        "capacity_design",
        "Forces with overstrength, unless they are among the loads, and protected zones",
        "Gaya dengan kuat lebih, kecuali sudah termasuk dalam beban, serta zona terlindung",
    ),
    omission(
        "braced_frame", "The rules for a braced frame", "Ketentuan rangka terbreis", "cbf.brace"
    ),
    _ENDURANCE,
)
OF_A_BEAM = (
    _BRACES,
    _CONNECTIONS,
    _HOLES,
    omission(
        "hung_load",
        "Bending of the flange under a hung load or a trolley's wheels",
        "Lentur sayap akibat beban gantung atau roda troli",
    ),
    omission(
        "axial_force",
        "Thrust of a stringer whose supports both push sideways",
        "Gaya dorong balok tangga yang kedua tumpuannya menahan arah mendatar",
        "steel.member",
    ),
    omission("vibration", "Vibration and ponding", "Getaran dan genangan"),
    _ENDURANCE,
)
OF_A_PURLIN = (
    _CONNECTIONS,
    omission(
        "roofing",
        "The roofing, its fasteners, and what anchors its pull along the slope",
        "Penutup atap, pengencangnya, dan penahan tarikannya searah kemiringan",
    ),
    omission("sag_rods", "The sag rods", "Trekstang", "steel.sag_rod"),
    omission(
        "continuity",
        "Laps, overhangs, and axial force from the roof's bracing",
        "Sambungan tumpang, kantilever, dan gaya aksial dari ikatan angin",
    ),
    omission("SNI_7971", "The rules of SNI 7971", "Ketentuan SNI 7971"),
    _ENDURANCE,
)
OF_A_JOINT = (
    omission("connections", "The beams' connections", "Sambungan balok", "steel.end_plate"),
    omission(
        "ductility",
        "Width to thickness and lateral bracing of the members",
        "Rasio lebar-tebal dan pengekangan lateral komponennya",
        "steel.member",
    ),
    omission(
        "plates",
        "Size of the continuity plates, and their welds and the doubler's",
        "Ukuran pelat penerus, serta lasnya dan las pelat pengganda",
    ),
    omission("joint_bracing", "Bracing of the column at the joint", "Pengekangan kolom di joint"),
    omission(
        "other_plane", "The frame in the other plane", "Rangka pada bidang lain", "steel.joint"
    ),
)
