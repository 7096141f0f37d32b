//! Runs one function on many inputs, and reports the digest.

use core::fmt;

use crate::digest::Digest;
use crate::source::Source;

/// Adds a case for each call, named after its function: `slerp(s.unit(), s.unit(), s.fraction())`.
/// `name = expression` adds a case that is not a plain call.
macro_rules! cases {
    ($suite:ident, $s:ident, $owner:expr, $path:path { $($name:ident $(($($argument:expr),*))? $(= $custom:expr)?;)+ }) => {
        $($suite.case($owner, stringify!($name), |$s, digest| {
            let result = cases!(@result $path, $name $(($($argument),*))? $(= $custom)?);
            $crate::digest::Absorb::absorb(&result, digest);
        });)+
    };
    (@result $path:path, $name:ident ($($argument:expr),*)) => { <$path>::$name($($argument),*) };
    (@result $path:path, $name:ident = $custom:expr) => { $custom };
}

/// The digest of one function. It prints as `Quaternion<f32>::slerp 0123456789abcdef`, and then the
/// SIMD level if there is one.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    owner: &'static str,
    number: Option<&'static str>,
    function: &'static str,
    digest: u64,
    level: Option<&'static str>,
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.owner)?;
        if let Some(number) = self.number {
            write!(f, "<{number}>")?;
        }
        write!(f, "::{} {:016x}", self.function, self.digest)?;
        self.level.map_or(Ok(()), |level| write!(f, " {level}"))
    }
}

pub struct Suite<'a> {
    report: &'a mut dyn FnMut(Line),
    number: Option<&'static str>,
    level: Option<&'static str>,
    samples: u32,
}

impl<'a> Suite<'a> {
    pub fn new(report: &'a mut dyn FnMut(Line)) -> Self {
        Self {
            report,
            number: None,
            level: None,
            samples: 768,
        }
    }

    pub fn with_number(self, number: &'static str) -> Self {
        Self {
            number: Some(number),
            ..self
        }
    }

    pub fn with_level(self, level: &'static str) -> Self {
        Self {
            level: Some(level),
            ..self
        }
    }

    pub fn with_samples(self, samples: u32) -> Self {
        Self { samples, ..self }
    }

    #[inline(never)]
    pub fn case(
        &mut self,
        owner: &'static str,
        function: &'static str,
        sample: fn(&mut Source, &mut Digest),
    ) {
        // The name is the seed, so that a new case changes no other digest.
        let mut seed = Digest::new();
        owner
            .bytes()
            .chain(function.bytes())
            .for_each(|byte| seed.add(byte.into()));
        let (mut source, mut digest) = (Source::new(seed.finish()), Digest::new());
        for index in 0..self.samples {
            source.start_sample(index);
            sample(&mut source, &mut digest);
        }
        let (number, level) = (self.number, self.level);
        (self.report)(Line {
            owner,
            number,
            function,
            digest: digest.finish(),
            level,
        });
    }
}
