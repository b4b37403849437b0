/**
 * The sample project. Indentation gives the outline. `5d>8d` was planned at five days and is now eight.
 * Columns: key and name | duration | predecessors | resources
 */
export const HEALTH_CENTRE = `
award Contract awarded | 0d
- Design and consents
  - Surveys
    topo Topographic survey | 4d | award | Surveyors
    scan Buried services scan | 3d | topo SS+2d | Surveyors
    bore Boreholes and trial pits | 6d>8d | scan | Ground investigation crew
    soil Ground report | 5d | bore | Structural engineer
  - Technical design
    plans Room layouts with clinicians | 10d | award | Architect
    frozen Layouts frozen | 0d | plans
    fdes Foundation design | 8d | soil, frozen | Structural engineer
    sdes Steel frame design | 12d | frozen, fdes SS+3d | Structural engineer
    edes Façade and roof details | 20d | frozen | Architect
    mdes Building services design | 30d>34d | frozen | Services engineer
    clash Coordinate the model | 8d | sdes, edes, mdes FF+3d | Architect[50%], Services engineer[50%]
    issued Drawings issued for construction | 0d | clash
  - Consents
    cond Discharge planning conditions | 28ed | frozen | Architect[20%]
    control Building control review | 15d | fdes | Project manager[20%]
    road Road opening permit | 42ed | cond
    consent Consent to start on site | 0d | cond
- Procurement
  - Structural steel
    stender Tender steelwork | 10d | sdes | Buyer
    sshop Steel shop drawings | 10d>12d | stender | Structural engineer[50%]
    sfab Fabricate steel | 30d | sshop
    ssite Steel on site | 0d | sfab
  - Windows and curtain wall
    gtender Tender glazing | 10d | edes | Buyer
    gmock Approve glazing mock-up | 10d | gtender+20d | Architect[50%]
    gfab Manufacture glazing | 12w | gmock
  - Plant
    ptender Tender air handling and heat pumps | 15d | issued | Buyer
    pfab Manufacture air handling units | 16w>18w | ptender
    lorder Order lift | 5d | ptender | Buyer
    lfab Manufacture lift | 20w | lorder
    bfab Build main switchboard | 14w | ptender+2w
- Site works
  - Set-up
    hoard Hoarding and gates | 4d | consent | Groundworks crew
    cabins Site offices and welfare | 3d | hoard | Groundworks crew
    temp Temporary power and water | 3d | cabins SS+1d | Electricians
    clear Clear site and strip topsoil | 5d | hoard | Excavator
    mat Lay piling mat | 4d>5d | clear, cabins | Groundworks crew, Excavator
  - Foundations
    setout Set out piles | 2d | mat, control | Surveyors
    piles Bore and cast piles | 12d>15d | setout, temp | Piling rig
    ptest Pile integrity tests | 2d | piles+7ed | Structural engineer
    caps Excavate pile caps | 6d | piles-3d | Groundworks crew, Excavator
    rebar Fix reinforcement to caps and beams | 8d | caps SS+3d, ptest | Steel fixers
    beams Pour caps and ground beams | 5d | rebar | Concrete crew
    pit Form lift pit | 5d | beams SS+2d | Steel fixers
    found Foundations complete | 0d | beams, pit
  - Ground slab
    drains Drainage below slab | 8d | found | Groundworks crew, Excavator
    ducts Incoming service ducts | 4d | drains SS+50% | Electricians
    dpm Sub-base, membrane and insulation | 5d | drains, ducts | Groundworks crew
    slab Pour ground slab | 4d | dpm | Concrete crew
- Structure
  - Steel frame
    crane Set up mobile crane | 1d | slab+7ed, ssite | Mobile crane
    east Erect frame, clinic wing | 9d | crane | Steel erectors, Mobile crane
    west Erect frame, entrance wing | 7d | east | Steel erectors, Mobile crane
    plumb Line, level and grout | 4d | west FF+2d | Surveyors
    stairs Precast stairs and lift shaft | 4d | west | Steel erectors, Mobile crane
  - Upper floors
    deck Metal decking and studs | 7d | plumb | Steel erectors
    mesh Fix mesh and edge trim | 4d | deck-2d | Steel fixers
    first Pour first floor | 3d | mesh, stairs | Concrete crew
    roofslab Pour roof slab | 3d | first+2d | Concrete crew
    fire Fire-protect steelwork | 8d | roofslab | Painters
    topped Topping out | 0d | roofslab
- Envelope
  scaffold Erect scaffold | 6d | first | Scaffolders
  - Roof
    parapet Parapets and upstands | 6d | topped+7ed, scaffold | Bricklayers
    membrane Roof insulation and membrane | 12d | parapet | Roofers
    lights Rooflights | 3d | membrane FF | Glaziers
    leak Roof leak test | 2d | membrane, lights | Roofers
    solar Solar panels | 6d | leak | Electricians
  - Walls
    sfs Wall framing and sheathing | 14d | scaffold | Dryliners
    brick Facing brickwork | 25d | sfs SS+8d, parapet | Bricklayers
    windows Windows | 10d | sfs, gfab | Glaziers
    curtain Entrance curtain wall | 8d | windows | Glaziers
    timber Timber cladding | 10d | brick-5d | Joiners
    strike Strike scaffold | 4d | timber, curtain, solar | Scaffolders
  tight Weathertight | 0d | leak, curtain
- Fit-out
  - Ground floor
    - First fix, ground floor
      gscreed Underfloor heating and screed | 7d | tight, fire | Plumbers
      gstud Partitions, one side | 10d | gscreed+5ed | Dryliners
      gduct Ductwork | 10d | gstud SS+5d | Duct fitters
      gpipe Pipework and medical gases | 12d | gstud SS+5d | Plumbers
      gcable Containment and cabling | 12d | gstud SS+50% | Electricians
      gcheck Inspect before closing walls | 1d | gduct, gpipe, gcable | Site manager
    - Finishes, ground floor
      glead Lead lining to X-ray room | 4d | gcheck | Joiners
      gboard Close walls and plaster | 10d | gcheck, glead FF | Dryliners
      gceil Ceilings | 7d | gboard | Ceiling fixers
      gdoors Doors and reception joinery | 9d | gboard | Joiners
      gfix Lights, sockets and nurse call | 8d | gceil SS+3d | Electricians
      gbasin Basins and sanitaryware | 6d | gboard+5d | Plumbers
      gpaint Decorate | 8d | gceil, gdoors | Painters
      gfloor Vinyl flooring | 7d | gpaint-2d | Floor layers
  - First floor
    - First fix, first floor
      fscreed Underfloor heating and screed | 6d | gscreed | Plumbers
      fstud Partitions, one side | 9d | gstud, fscreed+5ed | Dryliners
      fduct Ductwork | 9d | fstud SS+5d, gduct | Duct fitters
      fpipe Pipework and dental services | 10d | fstud SS+5d, gpipe | Plumbers
      fcable Containment and cabling | 11d | fstud SS+50%, gcable | Electricians
      fcheck Inspect before closing walls | 1d | fduct, fpipe, fcable | Site manager
    - Finishes, first floor
      fboard Close walls and plaster | 10d | fcheck, gboard | Dryliners
      fceil Ceilings | 7d | fboard, gceil | Ceiling fixers
      fdoors Doors and worktops | 8d | fboard, gdoors | Joiners
      ffix Lights, sockets and nurse call | 8d | fceil SS+3d, gfix | Electricians
      fbasin Basins and sanitaryware | 5d | fboard+5d, gbasin | Plumbers
      fpaint Decorate | 8d | fceil, fdoors, gpaint | Painters
      ffloor Vinyl flooring | 7d | fpaint-2d, gfloor | Floor layers
  - Plant and lift
    ahu Lift air handling units to roof | 2d | leak, pfab | Duct fitters, Mobile crane
    heat Heat pumps and plant room | 15d | ahu, tight | Plant fitters
    board Install main switchboard | 5d | bfab, tight | Plant fitters
    lift Install lift | 20d | lfab, tight | Lift engineers
    grid Grid connection | 3d | board, trench
    hire Run hired generator | 15d | grid SF
    power Power on | 0d | grid
- External works
  trench Service trench across the road | 6d | road, strike | Groundworks crew, Excavator
  tank Stormwater tank and drains | 12d | trench | Groundworks crew, Excavator
  kerbs Kerbs and ambulance bay | 10d | tank | Groundworks crew
  surface Surface car park | 8d | kerbs | Surfacing crew
  lamps Car park lighting and chargers | 5d | surface SS, power | Plant fitters
  plant Planting and paths | 12d | surface SS+4d | Landscapers
  signs Road markings and signs | 2d | surface | Surfacing crew
- Commissioning and handover
  - Commissioning
    etest Electrical tests | 6d | power, gfix, ffix | Electricians
    flush Flush and chlorinate water systems | 4d | gbasin, fbasin, heat | Plumbers
    air Balance ventilation | 8d | etest, heat, ffloor | Commissioning engineer
    alarm Fire alarm cause-and-effect test | 3d | air, lift | Commissioning engineer
    xray Install and certify X-ray unit | 6d | gfloor, power
  - Handover
    snag Snagging | 10d | ffloor | Site manager, Painters
    manuals Manuals and record drawings | 15d | alarm FF | Services engineer[50%]
    clean Clinical clean | 4d | snag, alarm, flush, xray | Cleaners
    final Final inspection | 1d | clean, manuals, lamps, plant, signs | Project manager, Architect
    done Practical completion | 0d | final
    move Move in and train staff | 8d | done | Project manager[50%]
    open Open to patients | 0d | move
`;

/** Working days after the project's start before which a task cannot begin, and why. */
export const NOT_BEFORE: Record<string, [days: number, reason: string]> = {
  grid: [218, 'The network operator has booked the outage for this day.'],
  xray: [240, "The supplier's first free installation slot."],
};

/** Working days of grace after the baseline finish. */
export const DEADLINES: Record<string, number> = { issued: 10, tight: 3, power: 15, done: 15 };

export const SPLITS: Record<string, [label: string, daysBefore: number, days: number][]> = {
  surface: [
    ['Base course', 0, 5],
    ['Wearing course', 15, 3],
  ],
  piles: [
    ['Clinic wing', 0, 9],
    ['Entrance wing', 2, 6],
  ],
};

export const HOLIDAYS: [name: string, month: number, day: number][] = [
  ["New Year's Day", 1, 1],
  ['May Day', 5, 1],
  ['Christmas Eve', 12, 24],
  ['Christmas Day', 12, 25],
  ['Boxing Day', 12, 26],
  ["New Year's Eve", 12, 31],
];
