//! Finds the method that implements each command.
//!
//! A method of `Context` names its commands in `#[doc(alias = "glFoo")]` or `#[doc(alias("glFoo", "glBar"))]`.
//! Braces expand as in a shell: `glColor{3,4}{f,ub}{,v}`.

use super::sources;
use std::{collections::BTreeMap, path::Path};

#[derive(Clone)]
pub struct Binding {
    pub method: String,
    /// The Rust type of each parameter after `self`.
    pub param_types: Vec<String>,
}

pub type Bindings = BTreeMap<String, Binding>;

pub fn scan(directory: &Path) -> Bindings {
    let mut bindings = Bindings::new();
    sources::under(directory).iter().for_each(|source| scan_file(source, &mut bindings));
    bindings
}

fn scan_file(source: &str, bindings: &mut Bindings) {
    for (start, _) in source.match_indices("  #[doc(alias") {
        let (attribute, rest) = source[start..].split_once(")]").expect("an attribute ends");
        let binding = parse_method(rest);
        for command in attribute.split('"').skip(1).step_by(2).flat_map(expand_braces) {
            assert!(bindings.insert(command.clone(), binding.clone()).is_none(), "{command} has two methods");
        }
    }
}

fn parse_method(source: &str) -> Binding {
    let (_, rest) = source.split_once("fn ").expect("a method follows its aliases");
    let (head, rest) = rest.split_once('(').expect("a method has parameters");
    let (params, _) = rest.split_once(')').expect("a parameter list ends");
    Binding {
        method: head.split('<').next().unwrap_or(head).into(),
        param_types: params.split(": ").skip(1).map(|text| text.split(',').next().unwrap_or(text).into()).collect(),
    }
}

pub fn expand_braces(pattern: &str) -> Vec<String> {
    let Some((head, rest)) = pattern.split_once('{') else { return vec![pattern.into()] };
    let (choices, tail) = rest.split_once('}').expect("braces are balanced");
    choices.split(',').flat_map(|choice| expand_braces(&format!("{head}{choice}{tail}"))).collect()
}
