use super::*;
use std::collections::{BTreeSet, HashSet};

const SPACINGS: [Spacing; 3] = [Spacing::Equal, Spacing::FractionalEven, Spacing::FractionalOdd];
const LEVELS: [f32; 11] = [0.3, 1.0, 1.0001, 2.0, 2.5, 3.0, 4.0, 7.25, 12.0, 63.5, 1e9];

fn subdivided(domain: Domain, spacing: Spacing, levels: [f32; 6]) -> (Vec<[i64; 2]>, Vec<[u16; 3]>) {
    let mut tessellator = Tessellator::default();
    assert!(tessellator.subdivide(Tessellation { domain, spacing, is_clockwise: false, point_mode: false }, levels));
    let on_grid = |bits: &u32| (f32::from_bits(*bits) * WHOLE as f32) as i64;
    let [us, vs] = &tessellator.coords;
    (us.iter().zip(vs).map(|(u, v)| [on_grid(u), on_grid(v)]).collect(), tessellator.primitives)
}

fn mixed_levels() -> impl Iterator<Item = [f32; 6]> {
    let mixed = |round: usize| [1, 2, 3, 5, 7, 4].map(|step| LEVELS[(round * step + round / 11 * step * step) % 11]);
    (0..121).map(mixed).chain(LEVELS.map(|level| [level; 6]))
}

#[test]
fn triangles_cover_the_domain_once_and_share_whole_edges() {
    for (domain, halves) in [(Domain::Triangles, 1), (Domain::Quads, 2)] {
        for (spacing, levels) in SPACINGS.into_iter().flat_map(|spacing| mixed_levels().map(move |it| (spacing, it))) {
            let (points, triangles) = subdivided(domain, spacing, levels);
            let may_touch = spacing == Spacing::FractionalOdd && levels[4..].iter().any(|&level| level <= 1.0);
            assert!(may_touch || points.iter().collect::<HashSet<_>>().len() == points.len(), "{spacing:?} {levels:?}");
            let (mut total, mut edges) = (0, HashSet::new());
            for corners in triangles {
                let [a, b, c] = corners.map(|corner| points[usize::from(corner)]);
                let area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
                assert!(area > 0 || area == 0 && may_touch, "{domain:?} {spacing:?} {levels:?}");
                total += area;
                let [a, b, c] = corners;
                assert!([(a, b), (b, c), (c, a)].into_iter().all(|edge| edges.insert(edge)));
            }
            assert_eq!(total, halves * i64::from(WHOLE).pow(2));
            let outer = levels.iter().take(2 + halves as usize).map(|&level| Level::new(level, spacing).segments);
            assert_eq!(edges.iter().filter(|&&(a, b)| !edges.contains(&(b, a))).count(), outer.sum());
        }
    }
}

#[test]
fn an_outer_edge_depends_on_its_level_alone() {
    for (spacing, levels) in SPACINGS.into_iter().flat_map(|spacing| mixed_levels().map(move |it| (spacing, it))) {
        let (line, _) = subdivided(Domain::Isolines, spacing, [1.0, levels[0], 0.0, 0.0, 0.0, 0.0]);
        let expected: BTreeSet<i64> = line.iter().map(|point| point[0]).collect();
        assert!(expected.iter().all(|u| expected.contains(&(i64::from(WHOLE) - u))));
        for domain in [Domain::Triangles, Domain::Quads] {
            let (points, _) =
                subdivided(domain, spacing, std::array::from_fn(|at| levels[at].max(if at < 4 { 0.0 } else { 1.1 })));
            assert_eq!(
                points.iter().filter(|point| point[0] == 0).map(|point| point[1]).collect::<BTreeSet<_>>(),
                expected
            );
        }
    }
}

#[test]
fn fractional_levels_have_two_short_segments() {
    let lengths = |level, spacing| {
        let edge = Edge::new(Level::new(level, spacing));
        edge.points()
            .windows(2)
            .map(|ends| ((ends[1] - ends[0]) as f32 / WHOLE as f32 * 100.0).round())
            .collect::<Vec<_>>()
    };
    assert_eq!(lengths(2.5, Spacing::FractionalEven), [40.0, 10.0, 10.0, 40.0]);
    assert_eq!(lengths(2.5, Spacing::FractionalOdd), [30.0, 40.0, 30.0]);
    assert_eq!(lengths(3.5, Spacing::Equal), [25.0; 4]);
}
