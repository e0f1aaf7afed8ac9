//! The members of blocks: what they inherit, and the locations and offsets that they get.

use super::layout::{Items, Layout};
use super::placement::{capture_alignment, check_capture_offset, check_component};
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::ENHANCED_LAYOUTS;
use crate::glsl::link::Laid;
use crate::glsl::syntax::ast::{self, Words};
use crate::glsl::tree::{Block, Member, Packing, Qualifiers, Storage, Variable, has_vertex_arrays};
use crate::glsl::{Field, Type};

/// The layout and the qualifiers of the block.
type Outer<'a> = (&'a Layout, &'a Qualifiers);

fn check_offsets(fields: &[Field], members: &[Member], packing: Option<Packing>, at: Location) -> Result {
    if members.iter().all(|member| member.qualifiers.offset.is_none() && member.qualifiers.align.is_none()) {
        return Ok(());
    }
    let Some(packing @ (Packing::Std140 | Packing::Std430)) = packing else {
        return Err(at.error("`offset` and `align` need a `std140` or a `std430` block"));
    };
    let are_powers = members.iter().all(|member| member.qualifiers.align.is_none_or(u32::is_power_of_two));
    ensure!(are_powers, at, "`align` must be a power of two");
    let block = Block { instance: None, packing, given_layout: None, members: members.to_vec() };
    let ty = Type::structure("", 0, fields.to_vec());
    Laid::of_block(&ty, &block, false).map(drop).map_err(|error| at.error(error.message))
}

/// Members without a location follow the one before.
fn assign_locations(fields: &[Field], members: &mut [Member], mut next: Option<u32>, at: Location) -> Result {
    let located = members.iter().filter(|member| member.qualifiers.location.is_some()).count();
    let is_complete = next.is_some() || located == 0 || located == members.len();
    ensure!(is_complete, at, "in a block with no location, all members or none must have one");
    for (field, Member { qualifiers, .. }) in fields.iter().zip(members) {
        qualifiers.location = qualifiers.location.or(next);
        next = qualifiers.location.map(|first| first.saturating_add(field.ty.locations()));
        check_component(qualifiers, &field.ty, at)?;
    }
    Ok(())
}

/// On the desktop this is left to linking, where components count too.
fn check_overlaps(fields: &[Field], members: &[Member], at: Location) -> Result {
    let span = |(field, member): (&Field, &Member)| Some((member.qualifiers.location?, field.ty.locations()));
    let mut taken: Vec<_> = fields.iter().zip(members).filter_map(span).collect();
    taken.sort_unstable();
    ensure!(taken.windows(2).all(|pair| pair[0].1 <= pair[1].0 - pair[0].0), at, "two members have the same location");
    Ok(())
}

/// If the block has an `xfb_offset`, members without one follow the one before.
fn assign_capture_offsets(fields: &[Field], members: &mut [Member], mut next: Option<u32>, at: Location) -> Result {
    let alignment = fields.iter().map(|field| capture_alignment(&field.ty)).max().unwrap_or(1);
    ensure!(next.is_none_or(|it| it.is_multiple_of(alignment)), at, "`xfb_offset` must be a multiple of {alignment}");
    for (Field { ty, .. }, Member { qualifiers, .. }) in fields.iter().zip(members) {
        let aligned = next.and_then(|next| next.checked_next_multiple_of(capture_alignment(ty)));
        qualifiers.xfb_offset = qualifiers.xfb_offset.or(aligned);
        check_capture_offset(qualifiers.xfb_offset, ty, at)?;
        next = next.and(qualifiers.xfb_offset).map(|start| start.saturating_add((ty.words() as u32).saturating_mul(4)));
    }
    Ok(())
}

impl Checker {
    pub(super) fn members(
        &mut self,
        block: &ast::Block,
        fields: &[Field],
        storage: Storage,
        outer: Outer,
    ) -> Result<Vec<Member>> {
        let mut members = Vec::new();
        for ast::Variables { ty: ast::FullType { qualifiers: given, specifier }, declarators } in &block.members {
            let at = specifier.location;
            let is_same = given.storage.is_none() || given.storage == block.qualifiers.storage;
            ensure!(is_same, at, "a member's storage qualifier must be that of its block");
            let is_kept = self.storage(given, block.qualifiers.storage, at)? == storage;
            let is_suited = is_kept && (storage == Storage::Buffer || !given.has(Words::MEMORY));
            ensure!(
                is_suited && (outer.1.patch || !given.has(Words::PATCH)),
                at,
                "the member's qualifier does not suit its block"
            );
            let layout = self.member_layout(given, storage, outer, at)?;
            let is_repeated =
                block.array.len() > usize::from(has_vertex_arrays(self.language.stage, storage) && !outer.1.patch);
            ensure!(layout.location.is_none() || !is_repeated, at, "in an array of blocks, a member has no location");
            for Field { name, ty, precision } in &fields[members.len()..][..declarators.len()] {
                ensure!(!ty.holds_opaque(), at, "a block cannot hold `{ty}`");
                let Qualifiers { patch, memory, stream, xfb_buffer, .. } = *outer.1;
                let own = Qualifiers::of(given, &layout, *precision);
                let qualifiers = Qualifiers { patch, memory: memory | own.memory, stream, xfb_buffer, ..own };
                self.check_interface_type(&Variable::new(name, ty.clone(), storage, qualifiers), at)?;
                members.push(Member {
                    qualifiers,
                    is_row_major: layout.is_row_major == Some(true),
                    is_unsized: ty.is_unsized(),
                });
            }
        }
        check_offsets(fields, &members, outer.0.packing, block.location)?;
        assign_locations(fields, &mut members, outer.0.location, block.location)?;
        if self.language.is_es {
            check_overlaps(fields, &members, block.location)?;
        }
        assign_capture_offsets(fields, &mut members, outer.0.xfb_offset, block.location)?;
        Ok(members)
    }

    /// With what it inherits.
    fn member_layout(
        &mut self,
        given: &ast::Qualifiers,
        storage: Storage,
        outer: Outer,
        at: Location,
    ) -> Result<Layout> {
        let (layout, is_enhanced) = (self.layout(given)?, self.language.allows(ENHANCED_LAYOUTS));
        let location = (Items::LOCATION | Items::COMPONENT).when(is_enhanced || self.language.is_es);
        let allowed = match storage {
            Storage::Input => location,
            Storage::Output => location | self.capture_items(),
            _ => Items::MATRIX_ORDER | (Items::OFFSET | Items::ALIGN).when(is_enhanced),
        };
        layout.check_only(allowed, at)?;
        if storage == Storage::Output {
            let Qualifiers { stream, xfb_buffer, .. } = *outer.1;
            let inherited = Layout {
                stream: layout.stream.or(Some(stream)),
                xfb_buffer: layout.xfb_buffer.or(Some(xfb_buffer)),
                ..layout
            };
            let agrees = self.stream_and_buffer(&inherited, at)? == (stream, xfb_buffer);
            ensure!(agrees, at, "a member's stream and `xfb_buffer` must be those of its block");
        }
        Ok(Layout {
            is_row_major: layout.is_row_major.or(outer.0.is_row_major),
            align: layout.align.or(outer.0.align),
            ..layout
        })
    }
}
