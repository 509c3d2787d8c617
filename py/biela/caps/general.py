"""Design by the general truss: the envelope of every load, and its steps for the report."""

import math

from biela.calc import Check, Sheet, formula
from biela.caps import ceb70
from biela.caps.blevot import LINE_STEEL
from biela.caps.nodes import Nodes
from biela.caps.reactions import Case
from biela.caps.state import Forces, Member, State
from biela.caps.truss import Truss
from biela.codes.nbr6118.materials import A_s
from biela.codes.sources import BASTOS
from biela.locale import Words, _


@formula(_("Horizontal thrust of the strut"), "kN")
def F_h(R_d: float, l: float, z: float) -> float:
    return R_d * l / z


@formula(_("Splitting force over a single pile"), "kN", BASTOS)
def T_split(N_d: float, D: float, a_p: float) -> float:
    return 0.25 * N_d * abs(D - a_p) / max(D, a_p)


def _members(state: State, nodes: Nodes, truss: Truss) -> list[Member]:
    low, high, gamma = state.d_prime, state.d_prime + nodes.lever, nodes.gamma
    members = [
        Member((*s.top, high), (*s.bottom, low), -gamma * s.force * math.hypot(s.run, nodes.lever) / nodes.lever)
        for s in truss.struts + truss.twisting
    ]
    for level, chords in ((low, truss.bottom), (high, truss.top)):
        members += [Member((*c.start, level), (*c.end, level), gamma * c.moment / nodes.lever) for c in chords]
    uprights = [(at, 0.0, -R) for at, R in zip(truss.layout.piles, truss.reactions, strict=True) if R < 0]
    uprights += [(truss.zone, low, truss.hanger), (truss.bars, low, truss.column_tension)]
    uprights += [(strut.top, low, strut.force) for strut in truss.twisting]
    members += [Member((*at, foot), (*at, high), gamma * force) for at, foot, force in uprights]
    return [member for member in members if abs(member.force) > 0.005]


def _show_truss(sheet: Sheet, state: State, nodes: Nodes, case: Case, truss: Truss) -> None:
    n = len(state.plan.piles)
    sheet.section(
        _("Truss"),
        _(
            "Each compressed pile has a strut to a node in the column's compressed zone, {a} × {b} cm about "
            "x = {x}, y = {y} cm. Under {load}, the struts push the piles outwards with these design forces.",
            a=truss.sides[0],
            b=truss.sides[1],
            x=float(truss.zone[0]),
            y=float(truss.zone[1]),
            load=case.title,
        ),
    )
    if truss.uplift:
        sheet.note(
            _(
                "A pile in tension is anchored at the top of the cap. A strut leads from there down to the column's "
                "bars or to hangers, and top ties hold its thrust."
            )
        )
    for strut in truss.struts:
        if (pile := min(strut.upper, strut.lower)) < n:
            title = _("Thrust of the strut of pile {number}", number=pile + 1)
            sheet(F_h.named(f"F_h_{pile + 1}", title), nodes.gamma * strut.force, strut.run, nodes.lever)
    header: list[Words] = [_("Member"), "x1", "y1", "z1", "x2", "y2", "z2", _("Force (kN)")]
    rows = [
        [_("Tie") if member.force > 0 else _("Strut"), *map(float, member.start + member.end), member.force]
        for member in _members(state, nodes, truss)
    ]
    sheet.table(_("Members in equilibrium at every node (cm; tension is positive)"), header, rows)


def _envelope(sheet: Sheet, state: State, nodes: Nodes, *, top: bool) -> tuple[list[float], float]:
    """The steel of each tie, and the largest tie force."""
    plan, scale = state.plan, nodes.gamma / nodes.lever
    moments = [truss.tie_moments(top=top) for _case, truss in state.trusses]
    steel_for = LINE_STEEL if plan.axis else A_s
    rows, forces = [], []
    for k, tie in enumerate(plan.ties):
        worst = max(range(len(moments)), key=lambda i: moments[i][k])
        forces.append(moments[worst][k] * scale)
        rows.append([tie.name, state.trusses[worst][0].title, forces[-1], steel_for(forces[-1], state.strengths.f_yd)])
    if not any(forces):
        return [0.0] * len(forces), 0.0
    sheet.section(_("Top ties") if top else _("Ties"), _("Each tie is sized for its largest force under any load."))
    sheet(steel_for, max(forces), state.strengths.f_yd)
    sheet.table(_("Tie forces and steel"), [_("Over piles"), _("Load"), "Td (kN)", "As (cm²)"], rows)
    return [steel_for(force, state.strengths.f_yd) for force in forces], max(forces)


def _verticals(sheet: Sheet, state: State, nodes: Nodes, forces: Forces) -> Forces:
    """Steel that carries tension up through the cap."""
    trusses, f_yd = [truss for _case, truss in state.trusses], state.strengths.f_yd
    pulls = [nodes.gamma * max(0.0, *(-t.reactions[i] for t in trusses)) for i in range(len(state.plan.piles))]
    hanger = nodes.gamma * max(truss.hanger for truss in trusses)
    twist = nodes.gamma * max(truss.twist for truss in trusses)
    if max(pulls) > 1e-6:
        sheet.section(_("Vertical steel"), _("Tension from a pile must be carried up to the top of the truss."))
        sheet(A_s.named("A_s_anc", _("Anchor steel of a pile in tension")), max(pulls), f_yd)
    return forces._replace(
        anchors=[A_s(pull, f_yd) if pull > 1e-6 else 0.0 for pull in pulls],
        hanger=sheet(A_s.named("A_s_h", _("Hanger steel under the column")), hanger, f_yd) if hanger > 1e-6 else 0.0,
        twist=sheet(A_s.named("A_s_t", _("Steel at each corner for torsion")), twist, f_yd) if twist > 1e-6 else 0.0,
        column_tension=round(nodes.gamma * max(truss.column_tension for truss in trusses), 6),
    )


def analyse(sheet: Sheet, state: State, method: str, *, ties: bool = True) -> Forces:
    """`ties=False` stops at the concrete's checks, for the search of a depth."""
    plan, nodes = state.plan, Nodes(state, method)
    case, truss = max(state.trusses, key=lambda pair: sum(pair[1].reactions))
    if ties and plan.ties:
        case, truss = max(state.trusses, key=lambda p: round(max(p[1].tie_moments() + p[1].tie_moments(top=True)), 4))
    state.show_reactions(sheet, case)
    values = nodes.check_depth(sheet) | nodes.check_stresses(sheet) | {"tie_kN": 0.0}
    forces = Forces(case, [], nodes.gamma * sum(truss.reactions), values, [])
    if not ties:
        return forces
    if stuck := next((other for other, found in state.trusses if not found.balanced), None):
        advice = _("The column acts outside the piles, where no ties can hold it. Move it, or add a pile on that side.")
        sheet.check(Check("truss", _("Equilibrium of the truss"), "fails", advice, load=stuck.title))
    if not plan.ties:
        sheet.section(_("Splitting"), _("The load spreads between column and pile, and hoops hold the concrete."))
        side = max(plan.sides, key=lambda side: T_split(1, plan.size, side))
        values["tie_kN"] = sheet(T_split, max(0.0, forces.N_d), plan.size, side)
        forces = forces._replace(splitting=sheet(A_s, values["tie_kN"], state.strengths.f_yd))
    elif method == "ceb70":
        steel = ceb70.tie_steel(sheet, state)
        values["tie_kN"] = steel * state.strengths.f_yd / 10
        forces = forces._replace(ties=[steel] * len(plan.ties))
    else:
        if sheet.recording:
            _show_truss(sheet, state, nodes, case, truss)
        bottom, values["tie_kN"] = _envelope(sheet, state, nodes, top=False)
        forces = forces._replace(ties=bottom, top_ties=_envelope(sheet, state, nodes, top=True)[0])
    return _verticals(sheet, state, nodes, forces)._replace(members=_members(state, nodes, truss))
