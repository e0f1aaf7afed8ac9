use super::*;

fn refusal(text: &str) -> Error {
    let kind = if text.starts_with("!!ARBfp") { Kind::Fragment } else { Kind::Vertex };
    load(text.as_bytes(), kind).err().unwrap_or_else(|| panic!("{text} loads"))
}

#[test]
fn an_error_points_at_its_token() {
    // The `@` marks the place.
    for marked in [
        " @!!ARBvp2.0 END",
        "!!ARBvp1.0 TEMP a, @a; END",
        "!!ARBvp1.0 TEMP a; MOV a, @b; END",
        "!!ARBvp1.0 TEMP a; MOV a.@yx, a; END",
        "!!ARBvp1.0 TEMP a; MOV a, a.@rgba; END",
        "!!ARBvp1.0 TEMP a; RCP a, a@; END",
        "!!ARBvp1.0 TEMP a; MOV a, @result.color; END",
        "!!ARBvp1.0 PARAM p[@3] = { state.matrix.mvp }; END",
        "!!ARBvp1.0 PARAM p = state.light[@8].half; END",
        "!!ARBvp1.0 PARAM p = program.env[@99999999999999999999999]; END",
        "!!ARBvp1.0 ATTRIB a = vertex.color; ATTRIB b = @vertex.attrib[3]; END",
        "!!ARBvp1.0 TEMP a; # END@",
        "!!ARBfp1.0 OPTION ARB_fog_exp; OPTION @ARB_fog_linear; END",
        "!!ARBfp1.0 TEMP a; SWZ a, a, x, 0, @g, 1; END",
        "!!ARBfp1.0 TEMP a; TEX a, a, texture, 2D; TEX a, a, texture[0], @3D; END",
        "!!ARBfp1.0 TEMP a; @KIL_SAT a; END",
    ] {
        assert_eq!(Some(refusal(&marked.replace('@', "")).position), marked.find('@'), "{marked}");
    }
}

#[test]
fn a_limit_is_a_fault_of_the_whole_program() {
    let limit = Kind::Vertex.limits().instructions;
    let program = |count| format!("!!ARBvp1.0 TEMP a; {} END", "MOV a, a;".repeat(count));
    assert!(load(program(limit).as_bytes(), Kind::Vertex).is_ok());
    let text = program(limit + 1);
    assert_eq!(refusal(&text), Error::at(text.len(), format!("the program has more than {limit} instructions")));
    let lookups = "TEX a, a, texture, 2D;".repeat(Kind::Fragment.limits().texture_instructions + 1);
    assert!(refusal(&format!("!!ARBfp1.0 TEMP a; {lookups} END")).message.ends_with("texture instructions"));
}

#[test]
fn damaged_programs_are_read_without_a_panic() {
    let text = b"!!ARBvp1.0 ADDRESS i; TEMP a; PARAM m[] = { state.matrix.texture[1].invtrans.row[1..3], -1.5e+2, \
        {1, .2} }; ARL i.x, -vertex.attrib[3].w; SWZ a.xz, m[i.x - 2], -x, 0, 1, w; \
        MAD result.color.back, a, 2, m[1]; END";
    assert!(load(text, Kind::Vertex).is_ok());
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let mut damaged = text[..random.usize(1..=text.len())].to_vec();
        let place = random.usize(..damaged.len());
        damaged[place] = if random.bool() { random.u8(..) } else { text[random.usize(..text.len())] };
        assert!(load(&damaged, Kind::Vertex).err().is_none_or(|error| error.position <= damaged.len()));
    }
}
