//! The device as users see it. Each method hands over to the layer that does the work.

use std::ops::ControlFlow;

use isoquat_wgsl_check::Shader;

use crate::check::Session;
use crate::device::Device;
use crate::scenes::model::Model;
use crate::scenes::ssao::{self, Frame, Pictures};
use crate::{Adapter, Check, Error, Options, Progress, Report, run};

/// A device opened with only the mobile limits.
///
/// ```
/// let gpu = pollster::block_on(isoquat_gpu_check::Gpu::open(None))?;
/// println!("{}", gpu.adapter());
/// # Ok::<(), isoquat_gpu_check::Error>(())
/// ```
#[derive(Debug)]
pub struct Gpu {
    pub(crate) device: Device,
}

impl Gpu {
    /// Opens the best adapter, or the best whose description contains `name` in any case.
    ///
    /// Hardware comes before software. `WGPU_BACKEND` limits the search.
    ///
    /// # Errors
    ///
    /// [`Error::NoAdapter`], which lists what was found and what to install, or [`Error::OutOfMemory`].
    pub async fn open(name: Option<&str>) -> Result<Self, Error> {
        Device::open(name).await.map(|device| Self { device })
    }

    /// The adapter behind this device.
    pub fn adapter(&self) -> &Adapter {
        &self.device.adapter
    }

    /// Runs `checks` and reports on each.
    ///
    /// A shader that does not compile gives a row with the driver's message. A lost device or a time-out ends
    /// the run, and the report keeps the rows so far. See the [crate] for an example.
    pub async fn check<'a>(
        &self,
        checks: impl IntoIterator<Item = &'a Check>,
        options: &Options,
    ) -> Report {
        self.check_with_progress(checks, options, |_| ControlFlow::Continue(()))
            .await
    }

    /// As [`check`](Self::check), calling `progress` before each chunk of work. `Break` ends the run.
    pub async fn check_with_progress<'a>(
        &self,
        checks: impl IntoIterator<Item = &'a Check>,
        options: &Options,
        progress: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Report {
        run::run_checks(Session::new(&self.device, options), checks, progress).await
    }

    /// A report with nothing in it yet, for [`probe`](Self::probe) or [`bench`](Self::bench) to add to.
    pub fn blank_report(&self) -> Report {
        Report::new(self.adapter(), &Default::default())
    }

    /// Adds to `report` what the driver's built-ins do: their error against what WGSL allows, flushing, fusing,
    /// reassociation, and faults known from real devices. No finding changes [`Report::agrees`].
    pub async fn probe(
        &self,
        report: Report,
        progress: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Report {
        run::probe(&self.device, report, progress).await
    }

    /// Adds to `report` the warmed-up, repeated timings of each function among `checks`.
    pub async fn bench<'a>(
        &self,
        report: Report,
        checks: impl IntoIterator<Item = &'a Check>,
        progress: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Report {
        run::bench(&self.device, report, checks, progress).await
    }

    /// Fills in what this device gives for each finding of a shader's check.
    pub async fn witness(
        &self,
        shader: &Shader,
        report: &mut isoquat_wgsl_check::Report,
    ) -> Result<(), Error> {
        run::witness(&self.device, shader, &mut report.findings).await
    }

    /// Checks and times the pure functions among `names`, on inputs from their stated domains. The bounds come from
    /// their text, so they need no Rust twin and no tolerance. No CPU time is measured.
    pub async fn run_shader(
        &self,
        shader: &Shader,
        names: &[&str],
        options: &Options,
        progress: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Report {
        run::run_functions(
            &self.device,
            shader,
            names.iter().copied(),
            options,
            progress,
        )
        .await
    }

    /// The built-in scene, lit and with SSAO, as 8-bit RGBA pixels, row after row from the top.
    ///
    /// ```
    /// let gpu = pollster::block_on(isoquat_gpu_check::Gpu::open(None))?;
    /// assert_eq!(pollster::block_on(gpu.ssao_picture(90, 65))?.len(), 90 * 65 * 4);
    /// # Ok::<(), isoquat_gpu_check::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if a side is 0 or above [`ssao::Options::MAX_SIDE`], or any failure of the device.
    pub async fn ssao_picture(&self, width: u32, height: u32) -> Result<Vec<u8>, Error> {
        ssao::built_in_picture(&self.device, width, height).await
    }

    /// Draws `model`, runs SSAO on the adapter and on the CPU, and compares every pixel.
    ///
    /// See the [module](crate::ssao) for an example.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if an option is out of range or nothing is visible, or any failure of the device.
    pub async fn ssao(&self, model: &Model, options: &ssao::Options) -> Result<Pictures, Error> {
        let go_on = |_: Progress| ControlFlow::Continue(());
        self.ssao_with_progress(model, options, &mut self.blank_report(), go_on)
            .await
    }

    /// As [`ssao`](Self::ssao), for the command. `report` is replaced, and keeps the rows so far after an error.
    #[doc(hidden)]
    pub async fn ssao_with_progress(
        &self,
        model: &Model,
        options: &ssao::Options,
        report: &mut Report,
        progress: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<Pictures, Error> {
        ssao::draw(&self.device, model, options, report, progress).await
    }

    /// The built-in scene's passes, for the benchmark. `rival` is WGSL whose function of that name replaces them.
    #[doc(hidden)]
    pub async fn ssao_frame(
        &self,
        options: &ssao::Options,
        rival: Option<&str>,
    ) -> Result<Frame<'_>, Error> {
        ssao::built_in_frame(&self.device, options, rival).await
    }
}
