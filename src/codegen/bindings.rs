//! Finds the method that implements each command.
//!
//! A method of `Context` names its commands in `#[doc(alias = "glFoo")]` or `#[doc(alias("glFoo", "glBar"))]`.
//! Braces expand as in a shell: `glColor{3,4}{f,ub}{,v}`.

use super::sources;
use std::{collections::BTreeMap, path::Path};
use syn::{Attribute, Expr, ExprLit, FnArg, ImplItem, Item, Lit, LitStr, Token, Type, punctuated::Punctuated};

#[derive(Clone)]
pub struct Binding {
    pub method: String,
    /// One for each parameter after `self`.
    pub param_types: Vec<ParamType>,
}

/// How many of the command's C parameters a method's parameter takes.
#[derive(Clone, Copy, PartialEq)]
pub enum ParamType {
    Single,
    /// An array or a `Rect`. The length of `[T; N]` is the digit in a name such as `glTexImage2D`.
    Array(Option<usize>),
    /// All the remaining components of a command such as `glColor3f` or `glColor3fv`.
    Vector,
    /// None: it comes from the command's name.
    Shape,
}

impl ParamType {
    fn of(rust_type: &Type) -> Self {
        match rust_type {
            Type::Array(array) => Self::Array(match &array.len {
                Expr::Lit(ExprLit { lit: Lit::Int(length), .. }) => length.base10_parse().ok(),
                _ => None,
            }),
            Type::Path(named) => match named.path.get_ident().map(ToString::to_string).as_deref() {
                Some("Rect") => Self::Array(Some(4)),
                Some("Vector" | "Normalized" | "IntVector" | "LongVector" | "UniformValue") => Self::Vector,
                Some("Shape") => Self::Shape,
                _ => Self::Single,
            },
            _ => Self::Single,
        }
    }
}

pub type Bindings = BTreeMap<String, Binding>;

pub fn scan(directory: &Path) -> Bindings {
    let mut bindings = Bindings::new();
    let sources = sources::under(directory);
    // A file that does not parse is left to the compiler, which explains better.
    let files = sources.iter().filter(|source| source.contains("doc(alias")).flat_map(|source| syn::parse_file(source));
    for item in files.flat_map(|file| file.items) {
        let Item::Impl(block) = item else { continue };
        for item in block.items {
            let ImplItem::Fn(method) = item else { continue };
            let param_types = method.sig.inputs.iter().filter_map(|input| match input {
                FnArg::Typed(param) => Some(ParamType::of(&param.ty)),
                FnArg::Receiver(_) => None,
            });
            let binding = Binding { method: method.sig.ident.to_string(), param_types: param_types.collect() };
            for command in method.attrs.iter().flat_map(aliases).flat_map(|alias| expand_braces(&alias.value())) {
                assert!(bindings.insert(command.clone(), binding.clone()).is_none(), "{command} has two methods");
            }
        }
    }
    bindings
}

fn aliases(attribute: &Attribute) -> Vec<LitStr> {
    let mut aliases = Vec::new();
    if attribute.path().is_ident("doc") && attribute.meta.require_list().is_ok() {
        let parsed = attribute.parse_nested_meta(|alias| {
            if alias.input.peek(Token![=]) {
                aliases.push(alias.value()?.parse()?);
            } else {
                let list;
                syn::parenthesized!(list in alias.input);
                aliases.extend(Punctuated::<LitStr, Token![,]>::parse_terminated(&list)?);
            }
            Ok(())
        });
        parsed.expect("a doc attribute holds aliases");
    }
    aliases
}

pub fn expand_braces(pattern: &str) -> Vec<String> {
    let Some((head, rest)) = pattern.split_once('{') else { return vec![pattern.into()] };
    let (choices, tail) = rest.split_once('}').expect("braces are balanced");
    choices.split(',').flat_map(|choice| expand_braces(&format!("{head}{choice}{tail}"))).collect()
}
