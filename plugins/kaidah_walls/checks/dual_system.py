"""How the walls and the moment frames of a dual system share each storey's shear."""

from kaidah import Calc, Check, Fact, Falls, Limit, Record, Rises, Text, Within, given
from kaidah.maths import Force, any_of, cases, maximum, missing, otherwise, smallest, stack, when
from kaidah_materials.declarations import omitted
from kaidah_materials.provisions import earthquakes


class SharedStorey(Record):
    """One storey's design shear in one direction, and the parts that walls and frames take."""

    V: Force = given("Design shear of the storey", "Gaya geser desain tingkat", above=0)
    V_walls: Force = given(
        "Shear in the walls; negative if against the storey's",
        "Geser pada dinding; negatif bila melawan geser tingkat",
    )
    V_frames: Force = given(
        "Shear in the moment frames; negative if against the storey's",
        "Geser pada rangka pemikul momen; negatif bila melawan geser tingkat",
    )
    frame_strength: Force = given(
        "Storey shear for which the frames alone were checked",
        "Geser tingkat yang telah diperiksa pada rangka saja",
        left_out=Fact(),
        above=0,
    )


_APART = Text(
    "in some storey the walls and frames add up to less than 90 % or more than 120 % of `V`: "
    "check that all three come from one load case",
    "pada suatu tingkat jumlah geser dinding dan rangka di luar 90 % sampai 120 % `V`: "
    "pastikan ketiganya dari satu kasus beban",
)
_REVERSED = Text(
    "no factor scales a shear that is zero or against the storey's",
    "tidak ada faktor skala bagi geser yang nol atau melawan geser tingkat",
)
_AGAINST = Text(
    "in some storey the frames take no shear, or push against the walls, which shows nothing of "
    "their strength: analyse them alone, and give that storey's `frame_strength`",
    "pada suatu tingkat rangka tidak memikul geser, atau melawan dinding, sehingga kekuatannya "
    "tidak terbukti: analisis rangka saja, dan isi `frame_strength` tingkat itu",
)


class DualSystem(Check):
    """The frames of a dual system must be able to resist a share of the design forces alone."""

    type = "seismic.dual_system"
    title = Text("Shares in a dual system", "Pembagian gaya pada sistem ganda")
    chapter = "analysis"

    storeys: tuple[SharedStorey, ...] = given(
        "Storeys, from the bottom up", "Tingkat, dari bawah ke atas"
    )

    outputs = {
        "wall_share": Text("Walls' share of the shear", "Porsi geser dinding"),
        "frame_share": Text("Frames' share of the shear", "Porsi geser rangka"),
        "frame_scale": Text(
            "Factor on the frames' seismic forces", "Faktor skala gaya gempa rangka"
        ),
        "least_share": Text(
            "Least share that the frames resist", "Porsi terkecil yang mampu dipikul rangka"
        ),
    }
    headline = ("wall_share", "frame_share", "frame_scale")
    limits = (
        Limit(
            "dual",
            earthquakes.dual_share.title,
            demand="storeys.V",
            capacity="storeys.frame_strength",
        ),
    )
    properties = (
        Rises("wall_share", "storeys.V_walls", when=lambda v: v["storeys.V_walls"] > 0),
        Falls("frame_scale", "storeys.V_frames"),
        Within("frame_scale", at_least=1),
    )
    omits = (
        omitted(
            "members",
            "The strength of the frames' members under these shears",
            "Kekuatan komponen rangka terhadap geser ini",
            "rc.column",
        ),
    )

    def calculate(self, calc: Calc) -> None:
        calc.group(Text("Dual system", "Sistem ganda"))
        V, walls, frames = (
            calc.step(name, stack(getattr(s, name) for s in self.storeys))
            for name in ("V", "V_walls", "V_frames")
        )
        calc.step("wall_share", walls / V)
        calc.step("frame_share", frames / V)
        calc.warn(_APART, when=any_of((walls + frames < 0.9 * V) | (walls + frames > 1.2 * V)))
        required = calc.step("V_required", earthquakes.dual_share(calc) * V)
        scale = when(frames > 0, maximum(required / frames, 1))
        calc.step("frame_scale", cases(scale, otherwise(missing(_REVERSED))))
        calc.warn(_AGAINST, when=any_of(frames <= 0))
        # Frames are designed for at least the shear that the analysis gives them.
        strengths = (
            calc.between(
                s.frame_strength, maximum(s.V_frames, 0), maximum(s.V, s.V_frames), worse="lower"
            )
            for s in self.storeys
        )
        resisted = calc.step("V_resisted", stack(strengths))
        calc.step("least_share", smallest(resisted / V))
        calc.judge("dual", required, resisted, under=earthquakes.dual_share)
