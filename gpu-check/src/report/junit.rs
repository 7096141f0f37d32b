//! The JUnit XML form, for CI servers and device farms.

use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use crate::error::printable;
use crate::{Report, Verdict};

/// A test case, with the tag, message and text of its problem if it has one.
struct TestCase<'a> {
    family: &'a str,
    name: &'a str,
    problem: Option<(&'static str, String, String)>,
}

impl Report {
    /// The report as JUnit XML: a test case for each row, and a failed one if the run ended early.
    pub fn to_junit(&self) -> String {
        let mut cases = Vec::new();
        for row in &self.rows {
            let tag = if row.verdict == Verdict::Error {
                "error"
            } else {
                "failure"
            };
            let problem = row
                .verdict
                .is_failure()
                .then(|| (tag, row.complaint(), row.details()));
            cases.push(TestCase {
                family: &row.family,
                name: &row.name,
                problem,
            });
        }
        if let Some(why) = &self.stopped {
            let problem = Some(("error", "the run ended early".into(), why.clone()));
            cases.push(TestCase {
                family: "run",
                name: "reaches_its_end",
                problem,
            });
        }
        let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
        write_suite(&mut writer, &cases, &self.preamble().join("\n"))
            .expect("writing to memory cannot fail");
        String::from_utf8_lossy(&writer.into_inner()).into_owned() + "\n"
    }
}

fn write_suite(writer: &mut Writer<Vec<u8>>, cases: &[TestCase], preamble: &str) -> io::Result<()> {
    let count = |tag| {
        cases
            .iter()
            .filter(|case| case.problem.as_ref().is_some_and(|p| p.0 == tag))
            .count()
            .to_string()
    };
    writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    let suite = writer.create_element("testsuite").with_attributes([
        ("name", "gpu-check"),
        ("tests", &cases.len().to_string()),
        ("failures", &count("failure")),
        ("errors", &count("error")),
    ]);
    suite.write_inner_content(|writer| {
        for case in cases {
            let (class, name) = (
                printable(&format!("gpu-check.{}", case.family)),
                printable(case.name),
            );
            let element = writer
                .create_element("testcase")
                .with_attributes([("classname", &class[..]), ("name", &name)]);
            let Some((tag, message, text)) = &case.problem else {
                element.write_empty()?;
                continue;
            };
            element.write_inner_content(|writer| {
                let problem = writer
                    .create_element(*tag)
                    .with_attribute(("message", &message[..]));
                problem
                    .write_text_content(BytesText::new(&printable(text)))
                    .map(drop)
            })?;
        }
        writer
            .create_element("system-out")
            .write_text_content(BytesText::new(&printable(preamble)))
            .map(drop)
    })?;
    Ok(())
}
