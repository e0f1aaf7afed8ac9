//! The window systems' libraries, which are opened when a program first needs them.

/// Declares a table of symbols, and the function that loads it once.
macro_rules! library {
    ($table:ident, $getter:ident, $file:literal { $($name:ident: $type:ty,)* }) => {
        pub struct $table {
            $(pub $name: $type,)*
            _library: libloading::Library,
        }

        /// `None` if the library is not installed.
        pub fn $getter() -> Option<&'static $table> {
            static TABLE: once_cell::race::OnceBox<Option<$table>> = once_cell::race::OnceBox::new();
            // SAFETY: the types are those of the library's headers, and the table keeps it loaded.
            let load = || unsafe {
                let library = libloading::Library::new($file).ok()?;
                Some($table { $($name: *library.get(stringify!($name)).ok()?,)* _library: library })
            };
            TABLE.get_or_init(|| Box::new(load())).as_ref()
        }
    };
}

pub(super) use library;
