//! The JUnit XML form, for CI servers and device farms.

use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use crate::error::printable;
use crate::{Report, Verdict};

/// A `testcase` element.
pub(super) struct TestCase {
    family: String,
    name: String,
    /// The tag, message and text of a failure or an error.
    problem: Option<(&'static str, String, String)>,
    output: Option<String>,
}

impl TestCase {
    pub(super) fn new(family: &str, name: &str) -> Self {
        Self {
            family: family.into(),
            name: name.into(),
            problem: None,
            output: None,
        }
    }

    pub(super) fn with_problem(self, tag: &'static str, message: String, text: String) -> Self {
        Self {
            problem: Some((tag, message, text)),
            ..self
        }
    }

    pub(super) fn with_output(self, output: String) -> Self {
        Self {
            output: Some(output),
            ..self
        }
    }

    fn write(&self, writer: &mut Writer<Vec<u8>>) -> io::Result<()> {
        let (class, name) = (
            printable(&format!("gpu-check.{}", self.family)),
            printable(&self.name),
        );
        let element = writer
            .create_element("testcase")
            .with_attributes([("classname", &class[..]), ("name", &name)]);
        if self.problem.is_none() && self.output.is_none() {
            return element.write_empty().map(drop);
        }
        let content = |writer: &mut Writer<Vec<u8>>| {
            if let Some((tag, message, text)) = &self.problem {
                let problem = writer
                    .create_element(*tag)
                    .with_attribute(("message", &printable(message)[..]));
                problem.write_text_content(BytesText::new(&printable(text)))?;
            }
            self.output
                .as_ref()
                .map_or(Ok(()), |output| write_output(writer, output))
        };
        element.write_inner_content(content).map(drop)
    }
}

fn write_output(writer: &mut Writer<Vec<u8>>, text: &str) -> io::Result<()> {
    writer
        .create_element("system-out")
        .write_text_content(BytesText::new(&printable(text)))
        .map(drop)
}

impl Report {
    /// The report as JUnit XML, with a test case for each row, probe and timing. A probe never fails.
    pub fn to_junit(&self) -> String {
        suite(
            &self.test_cases(Verdict::is_failure),
            &self.preamble().join("\n"),
        )
    }

    pub(super) fn test_cases(&self, fails: fn(Verdict) -> bool) -> Vec<TestCase> {
        let rows = self.rows.iter().map(|row| {
            match (TestCase::new(&row.family, &row.name), row.verdict) {
                (case, Verdict::Error) => {
                    case.with_problem("error", row.complaint(), row.details())
                }
                (case, verdict) if fails(verdict) => {
                    case.with_problem("failure", row.complaint(), row.details())
                }
                (case, _) => case,
            }
        });
        let probes = self.probes.iter().map(|probe| {
            let advice = probe
                .advice()
                .map(|advice| format!("\n{advice}"))
                .unwrap_or_default();
            TestCase::new("probe", &probe.name).with_output(format!(
                "{}: {}{advice}",
                probe.finding.label(),
                probe.observed
            ))
        });
        let timings = self.throughput.iter().map(|timed| {
            let [kernel, transfer, cpu] =
                [timed.kernel, timed.transfer, timed.cpu].map(|timing| timing.median_ns);
            TestCase::new("bench", &timed.name).with_output(format!(
                "ns a case: kernel {kernel:.2}, transfer {transfer:.2}, CPU {cpu:.2}"
            ))
        });
        let stopped = self.stopped.iter().map(|why| {
            TestCase::new("run", "reaches_its_end").with_problem(
                "error",
                "the run ended early".into(),
                why.clone(),
            )
        });
        rows.chain(probes).chain(timings).chain(stopped).collect()
    }
}

pub(super) fn suite(cases: &[TestCase], preamble: &str) -> String {
    let count = |tag| {
        cases
            .iter()
            .filter(|case| {
                case.problem
                    .as_ref()
                    .is_some_and(|problem| problem.0 == tag)
            })
            .count()
            .to_string()
    };
    let write = |writer: &mut Writer<Vec<u8>>| {
        writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
        let suite = writer.create_element("testsuite").with_attributes([
            ("name", "gpu-check"),
            ("tests", &cases.len().to_string()),
            ("failures", &count("failure")),
            ("errors", &count("error")),
        ]);
        suite
            .write_inner_content(|writer| {
                cases
                    .iter()
                    .try_for_each(|case| case.write(writer))
                    .and_then(|()| write_output(writer, preamble))
            })
            .map(drop)
    };
    let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
    write(&mut writer).expect("writing to memory cannot fail");
    String::from_utf8_lossy(&writer.into_inner()).into_owned() + "\n"
}
