//! Where our renderings differ from the gems', and what we expect instead. docs/rendering.md gives
//! the reasons in full.

use Edit::{Remove, Replace, Whole};
use Why::{
    DanglingXref, Dimension, Division, Lambda, Latex, LostRoot, Micro, Newer, PrefixAsUnit, Symbol,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Why {
    /// The slash is kept and the exponent negated too.
    Division,
    /// The square root of a product is dropped.
    LostRoot,
    /// A product is written as a quotient, or an exponent lacks its braces.
    Latex,
    /// `&micro;` is not defined in XML, and `$mu$` is m times u.
    Micro,
    /// The HTML for Θ is a Λ.
    Lambda,
    /// The coulomb and the ohm are given the wrong dimension.
    Dimension,
    /// A prefix is given the dimension of the unit with the same symbol.
    PrefixAsUnit,
    /// An `xref` points to no element.
    DanglingXref,
    /// `symbol:` becomes a `math` inside `math`, with `s^-2` as s⁻ times 2.
    Symbol,
    /// The newer gem does otherwise.
    Newer,
}

/// A change to the gem's value. XML is in the form that `reference::canonical` gives it.
#[derive(Debug)]
pub enum Edit {
    Whole(&'static str),
    Replace(&'static str, &'static str),
    /// From the first text to the next occurrence of the second.
    Remove(&'static str, &'static str),
}

/// A reason, the lines of the file that it is for (none for any line), and the change.
pub type Departure = (Why, &'static [usize], Edit);

const MU: Edit = Replace("$mu$", r"\ensuremath{\mathrm{\mu}}");
const COULOMB_ID: Edit = Replace("D_M3I4", "D_T3I4");
const COULOMB: Edit =
    Replace("<Mass powerNumerator=3 symbol=M></Mass>", "<Time powerNumerator=3 symbol=T></Time>");
const NO_QUANTITY: Edit = Remove("<u:Dimension", "</Quantity>");

pub const NEWER: &[Departure] = &[
    (Division, &[19], Whole("A*C^3")),
    (Division, &[20], Whole("J*kg^-1*K^-1")),
    (Division, &[31, 32], Whole("J*mol^-1*K^-1")),
    (Division, &[154], Whole("A·C^3")),
    (Division, &[155], Whole("J·kg^-1·K^-1")),
    (Division, &[166, 167], Whole("J·mol^-1·K^-1")),
    (Lambda, &[67, 68, 72, 74], Replace("\u{1d760}", "\u{1d767}")),
    (Lambda, &[84, 85, 86, 87, 88, 89], Replace("&#x1D760;", "&#x1D767;")),
    (LostRoot, &[43], Whole("(phi(I))^0.5 ((Theta)L)")),
    (
        LostRoot,
        &[89],
        Replace("&#x1D785;(&#x1D5A8;)", "(&#x1D785;(&#x1D5A8;))<sup>0.5</sup>&#x22c5;"),
    ),
    (
        LostRoot,
        &[135],
        Whole(r"\ensuremath{(\mathsf{\phi}(\mathsf{I}))^{0.5}\cdot((\mathsf{\Theta})\mathsf{L})}"),
    ),
    (LostRoot, &[178], Whole("(𝞅(𝖨))^0.5 ((𝝧)𝖫)")),
    (LostRoot, &[226], Replace("block>", "block><msup><mrow><mo>(</mo>")),
    (
        LostRoot,
        &[226],
        Replace(
            "I</mi><mo>)</mo></mrow>",
            "I</mi><mo>)</mo></mrow><mo>)</mo></mrow><mn>0.5</mn></msup><mo>⋅</mo>",
        ),
    ),
    (Micro, &[45, 60, 228, 243], Replace("&micro;", "µ")),
    (Micro, &[106, 228, 243], MU),
    (Micro, &[91], Whole(r"\ensuremath{\mathrm{\mu m}}")),
    (PrefixAsUnit, &[240, 241, 243], NO_QUANTITY),
    (Dimension, &[244, 245], COULOMB_ID),
    (Dimension, &[244, 245], COULOMB),
    (Dimension, &[258], Replace("D_L2MT4I2", "NISTd20")),
    (Dimension, &[258], Replace("=4 symbol=T", "=-3 symbol=T")),
    (Dimension, &[258], Replace("=2 symbol=I", "=-2 symbol=I")),
    (Latex, &[90], Whole(r"\ensuremath{\mathrm{mm}\cdot\mathrm{s}^{(-2)}}")),
    (Latex, &[98], Whole(r"\ensuremath{\mathrm{Hz}^{0.5}}")),
    (Latex, &[101], Whole(r"\ensuremath{\mathrm{kg}\cdot\mathrm{s}^{(-2)}}")),
    (Latex, &[107, 108], Whole(r"\ensuremath{\mathrm{A}\cdot\mathrm{C}^{3}}")),
    (Latex, &[109], Whole(r"\ensuremath{\mathrm{J}\cdot\mathrm{kg}^{-1}\cdot\mathrm{K}^{-1}}")),
    (Latex, &[110], Whole(r"\ensuremath{\mathrm{kg}^{-2}}")),
    (Latex, &[111], Whole(r"\ensuremath{\mathrm{kg}\cdot\mathrm{s}^{-2}}")),
    (Latex, &[112], Whole(r"\ensuremath{\mathrm{mW}\cdot\mathrm{cm}^{-2}}")),
    (Latex, &[113], Whole(r"\ensuremath{\mathsf{\Theta}\cdot\mathsf{L}^{(2)}}")),
    (Latex, &[114], Whole(r"\ensuremath{\mathsf{\Theta}^{10}\cdot\mathsf{L}^{((2))}}")),
    (Latex, &[115, 120], Whole(r"\ensuremath{\mathrm{Hz}^{10}\cdot\mathrm{d}^{100}}")),
    (Latex, &[117], Whole(r"\ensuremath{\mathrm{kcal_{IT}}^{100}}")),
    (Latex, &[118], Whole(r"\ensuremath{(\mathsf{\Theta}^{10}\cdot(\mathsf{L}^{2}))}")),
    (Latex, &[119], Whole(r"\ensuremath{((\mathrm{Hz}^{10})\cdot\mathrm{d}^{100})}")),
    (Latex, &[121], Whole(r"\ensuremath{\mathrm{J}(\mathrm{kg}\cdot\mathrm{K})}")),
    (Latex, &[122], Whole(r"\ensuremath{\mathrm{J}\cdot\mathrm{kg}^{-1}\cdot\mathrm{K}^{(-1)}}")),
    (
        Latex,
        &[123, 124],
        Whole(r"\ensuremath{\mathrm{J}\cdot\mathrm{mol}^{-1}\cdot\mathrm{K}^{-1}}"),
    ),
    (Latex, &[125, 126], Whole(r"\ensuremath{(\mathrm{mol}\cdot\mathrm{K})\mathrm{J}}")),
    (Latex, &[127], Whole(r"\ensuremath{(\mathrm{mol}\cdot\mathrm{K})(\mathrm{J})}")),
    (
        Latex,
        &[128],
        Whole(r"\ensuremath{(\mathrm{mol}\cdot\mathrm{K})(\mathrm{J}\cdot\mathrm{K})}"),
    ),
    (Latex, &[129], Whole(r"\ensuremath{\mathrm{E}(\mathrm{mm})\cdot\mathrm{kg}}")),
    (Latex, &[132], Whole(r"\ensuremath{\mathsf{\Theta}\cdot\mathsf{L}}")),
    (Latex, &[133], Whole(r"\ensuremath{\mathsf{\phi}(\mathsf{\Theta}\cdot\mathsf{L})}")),
];

pub const OLDER: &[Departure] = &[
    (Micro, &[2, 13], MU),
    (PrefixAsUnit, &[13], NO_QUANTITY),
    (Dimension, &[14], COULOMB_ID),
    (Dimension, &[14], COULOMB),
    (DanglingXref, &[5], Replace("U_sqrtHz", "U_Hz0.5")),
    (DanglingXref, &[9], Replace("U_K/kg.m", "U_K.kg-1.m-1")),
    (DanglingXref, &[14], Replace("U_A/C-3", "U_A.C3")),
    (DanglingXref, &[14], Replace("U_J/kg.K", "U_NISTu13.u27p10_3e-1/1.u5e-1/1")),
    (DanglingXref, &[22], Replace("U_cal_th/cm2", "U_cal_th.cm-2")),
    (DanglingXref, &[25], Replace("U_dim_Theta.dim_L2", "D_L2Theta")),
    (
        Symbol,
        &[23],
        Replace(
            "<math><mi mathvariant=normal>L</mi><mi mathvariant=normal>a</mi></math>",
            "<mi mathvariant=normal>La</mi>",
        ),
    ),
    (
        Symbol,
        &[23],
        Replace(
            "<math><mi mathvariant=normal>c</mi><mi mathvariant=normal>m",
            "<mi mathvariant=normal>cm",
        ),
    ),
    (
        Symbol,
        &[23],
        Replace(
            "<mi mathvariant=normal>s</mi><mo>−</mo></msup><mn>2</mn></math>",
            "<mrow><mi mathvariant=normal>s</mi></mrow><mrow><mo>−</mo><mn>2</mn></mrow></msup>",
        ),
    ),
    // The form of the elements.
    (Newer, &[], Replace("=en-US", "=en")),
    (Newer, &[], Replace("type=MathML><m:math>", "type=MathMl><m:math display=block>")),
    // Names, systems and quantities, which follow the newer UnitsDB.
    (Newer, &[], Replace("unit=meter", "unit=metre")),
    (Newer, &[], Replace(">meter<", ">metre<")),
    (Newer, &[3], Replace("minute (minute of arc)", "arcminute")),
    (Newer, &[2, 13], Replace("SI_derived", "SI_base")),
    (
        Newer,
        &[4, 21, 23],
        Replace(
            "SI_derived xml:lang=en></UnitSystem><UnitName xml:lang=en>metre",
            "SI_base xml:lang=en></UnitSystem><UnitName xml:lang=en>metre",
        ),
    ),
    (
        Newer,
        &[3, 10],
        Replace(
            "SI_derived xml:lang=en></UnitSystem><UnitName xml:lang=en>kelvin",
            "SI_base xml:lang=en></UnitSystem><UnitName xml:lang=en>kelvin",
        ),
    ),
    (Newer, &[6], Replace("SI_derived", "SI_base")),
    (Newer, &[3, 10], Remove("<u:Quantity dimensionURL=#NISTd5", "</Quantity>")),
    // Dimension ids.
    (Newer, &[], Replace("NISTd28", "D_LT-2")),
    (Newer, &[], Replace("NISTd37", "D_MT-2")),
    (Newer, &[3], Replace("<u:Unit dimensionURL=#NISTd24", "<u:Unit dimensionURL=#NISTd101")),
    (
        Newer,
        &[3],
        Replace(
            "<u:Quantity dimensionURL=#NISTd24",
            "<u:Dimension xml:id=NISTd101><Time powerNumerator=-1 symbol=T></Time></Dimension><u:Quantity dimensionURL=#NISTd24",
        ),
    ),
    (
        Newer,
        &[3],
        Replace(
            "<u:Dimension xml:id=D_L0>",
            "<u:Dimension xml:id=NISTd98><PlaneAngle powerNumerator=1 symbol=phi></PlaneAngle></Dimension><u:Dimension xml:id=D_L0>",
        ),
    ),
    // Symbols.
    (Newer, &[2, 13], Replace("HTML>um<", "HTML>µm<")),
    (Newer, &[19], Replace("HTML>kgs", "HTML>kg\u{2062}s")),
    (Newer, &[5], Replace("√Hz", "Hz<sup>0.5</sup>")),
    (Newer, &[5], Replace("<msqrt>", "<msup>")),
    (Newer, &[5], Replace("</msqrt>", "<mn>0.5</mn></msup>")),
    // A quotient is written with negative exponents.
    (
        Newer,
        &[9, 14],
        Replace(
            "<mo>/</mo><mi mathvariant=normal>kg</mi>",
            "<mo>⋅</mo><msup><mi mathvariant=normal>kg</mi><mrow><mo>−</mo><mn>1</mn></mrow></msup>",
        ),
    ),
    (
        Newer,
        &[9],
        Replace(
            "<mi mathvariant=normal>m</mi></mrow>",
            "<msup><mi mathvariant=normal>m</mi><mrow><mo>−</mo><mn>1</mn></mrow></msup></mrow>",
        ),
    ),
    (
        Newer,
        &[14],
        Replace(
            "<mi mathvariant=normal>K</mi></mrow>",
            "<msup><mi mathvariant=normal>K</mi><mrow><mo>−</mo><mn>1</mn></mrow></msup></mrow>",
        ),
    ),
    (
        Newer,
        &[14],
        Replace(
            "/</mo><msup><mi mathvariant=normal>C</mi><mrow><mo>−</mo><mn>3</mn></mrow>",
            "⋅</mo><msup><mi mathvariant=normal>C</mi><mn>3</mn>",
        ),
    ),
    (
        Newer,
        &[22],
        Replace(
            "/</mo><msup><mi mathvariant=normal>cm</mi><mn>2</mn>",
            "⋅</mo><msup><mi mathvariant=normal>cm</mi><mrow><mo>−</mo><mn>2</mn></mrow>",
        ),
    ),
];
