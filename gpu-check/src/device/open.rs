//! An open device, whose every failure comes back as an [`Error`].

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use wgpu::{ErrorFilter, Features, PollError, PollStatus, PollType};

use super::memory::{DRIVER_ROOM, ensure_room, with_capacity};
use super::search::{candidates, describe};
use crate::Error;
use crate::adapter::{Adapter, mobile_limits};

/// A device opened with only the mobile limits.
#[derive(Debug)]
pub(crate) struct Device {
    pub raw: wgpu::Device,
    pub queue: wgpu::Queue,
    /// Far longer than any submission should take, even on a busy software adapter.
    pub timeout: Duration,
    pub adapter: Adapter,
    lost: Arc<OnceLock<Error>>,
    /// Whether a submission that timed out is still running.
    is_late: AtomicBool,
}

impl Drop for Device {
    fn drop(&mut self) {
        // The last handle to a queue waits for it without a limit, and aborts if the driver answers oddly.
        if *self.is_late.get_mut() || self.lost.get().is_some() {
            std::mem::forget(self.queue.clone());
        }
    }
}

fn from_wgpu(error: wgpu::Error, otherwise: fn(String) -> Error) -> Error {
    match error {
        wgpu::Error::OutOfMemory { .. } => Error::OutOfMemory,
        other => otherwise(other.to_string().trim().into()),
    }
}

impl Device {
    pub(crate) async fn open(name: Option<&str>) -> Result<Self, Error> {
        let mut refusals = Vec::new();
        for adapter in candidates(name).await? {
            let descriptor = wgpu::DeviceDescriptor {
                required_features: adapter.features()
                    & (Features::SHADER_F16 | Features::TIMESTAMP_QUERY),
                required_limits: mobile_limits().or_worse_values_from(&adapter.limits()),
                memory_hints: wgpu::MemoryHints::MemoryUsage,
                ..Default::default()
            };
            let description = describe(&adapter);
            match adapter.request_device(&descriptor).await {
                Ok((device, queue)) => return Ok(Self::watch(device, queue, description)),
                // Only its words say so.
                Err(error) if error.to_string().contains("Not enough memory") => {
                    return Err(Error::OutOfMemory);
                }
                Err(error) => refusals.push(format!("{description} did not open: {error}")),
            }
        }
        Err(Error::NoAdapter(refusals.join("\n")))
    }

    fn watch(device: wgpu::Device, queue: wgpu::Queue, adapter: Adapter) -> Self {
        let lost = Arc::new(OnceLock::new());
        let (on_loss, on_error) = (lost.clone(), lost.clone());
        device.set_device_lost_callback(move |reason, message| {
            // wgpu gives up a device when most kinds of allocation fail, and only its words say so.
            on_loss.get_or_init(|| match (message.as_str(), reason) {
                ("Out of memory", _) => Error::OutOfMemory,
                ("", _) => Error::DeviceLost(format!("{reason:?}")),
                _ => Error::DeviceLost(message),
            });
        });
        // wgpu would panic. After an error that no scope caught, no later result can be trusted.
        device.on_uncaptured_error(Arc::new(move |error| {
            on_error.get_or_init(|| from_wgpu(error, Error::DeviceLost));
        }));
        Self {
            raw: device,
            queue,
            timeout: Duration::from_secs(30),
            adapter,
            lost,
            is_late: AtomicBool::new(false),
        }
    }

    fn still_there(&self) -> Result<(), Error> {
        self.lost.get().cloned().map_or(Ok(()), Err)
    }

    /// Whether all the work that `how` waits for is done.
    fn poll(&self, how: PollType) -> Result<bool, Error> {
        // wgpu panics if the driver reports a loss here, after it has passed the cause to our callback.
        let polled = catch_unwind(AssertUnwindSafe(|| self.raw.poll(how)));
        self.still_there()?;
        match polled {
            Ok(Ok(PollStatus::Poll) | Err(PollError::Timeout)) => Ok(false),
            Ok(Ok(_)) => Ok(true),
            Ok(Err(error)) => Err(Error::DeviceLost(error.to_string())),
            Err(panic) => std::panic::resume_unwind(panic),
        }
    }

    fn time_out(&self) -> Error {
        self.is_late.store(true, Ordering::Relaxed);
        Error::TimedOut(self.timeout)
    }

    /// Runs `work`, and returns whatever error the driver raises meanwhile.
    pub(crate) async fn attempt<R>(
        &self,
        work: impl FnOnce(&wgpu::Device) -> R,
    ) -> Result<R, Error> {
        self.still_there()?;
        // More work would only queue up behind the late one, and a driver may block on that.
        if self.is_late.load(Ordering::Relaxed) && !self.poll(PollType::Poll)? {
            return Err(self.time_out());
        }
        self.is_late.store(false, Ordering::Relaxed);
        let filters = [
            ErrorFilter::Internal,
            ErrorFilter::OutOfMemory,
            ErrorFilter::Validation,
        ];
        let scopes = filters.map(|filter| self.raw.push_error_scope(filter));
        let result = work(&self.raw);
        let pending: Vec<_> = scopes
            .into_iter()
            .rev()
            .map(wgpu::ErrorScopeGuard::pop)
            .collect();
        let mut first = None;
        for error in pending {
            match error.await.map(|error| from_wgpu(error, Error::Refused)) {
                // What could not be made is invalid too, which is only a symptom.
                Some(Error::OutOfMemory) => first = Some(Error::OutOfMemory),
                error => first = first.or(error),
            }
        }
        if first.is_some() {
            // Work on a lost device looks merely invalid, until a poll delivers the loss.
            self.poll(PollType::Poll)?;
        }
        self.still_there()?;
        first.map_or(Ok(result), Err)
    }

    /// Compiles the kernel `entry`. A user's text may have entry points of its own.
    pub(crate) async fn compute_pipeline(
        &self,
        label: &str,
        source: &str,
        entry: &str,
    ) -> Result<wgpu::ComputePipeline, Error> {
        let module = self.shader_module(label, source).await?;
        let descriptor = wgpu::ComputePipelineDescriptor {
            label: Some(label),
            layout: None,
            module: &module,
            entry_point: Some(entry),
            compilation_options: Default::default(),
            cache: None,
        };
        self.attempt(|device| device.create_compute_pipeline(&descriptor))
            .await
    }

    pub(crate) async fn shader_module(
        &self,
        label: &str,
        source: &str,
    ) -> Result<wgpu::ShaderModule, Error> {
        ensure_room(DRIVER_ROOM)?;
        let source = wgpu::ShaderSource::Wgsl(source.into());
        let descriptor = wgpu::ShaderModuleDescriptor {
            label: Some(label),
            source,
        };
        let mut created = None;
        let outcome = self
            .attempt(|device| {
                created
                    .insert(device.create_shader_module(descriptor))
                    .clone()
            })
            .await;
        let (Err(Error::Refused(summary)), Some(module)) = (&outcome, created) else {
            return outcome;
        };
        // The error itself says only that the shader did not compile.
        let messages = module.get_compilation_info().await.messages;
        let details: Vec<_> = messages
            .iter()
            .map(|message| message.message.trim())
            .collect();
        Err(Error::Refused(if details.is_empty() {
            summary.clone()
        } else {
            details.join("\n")
        }))
    }

    /// Records commands and submits them, without waiting.
    pub(crate) async fn submit(
        &self,
        record: impl FnOnce(&mut wgpu::CommandEncoder),
    ) -> Result<(), Error> {
        self.attempt(|device| {
            let mut encoder = device.create_command_encoder(&Default::default());
            record(&mut encoder);
            self.queue.submit([encoder.finish()]);
        })
        .await
    }

    /// Waits until everything submitted has run.
    pub(crate) async fn finish(&self) -> Result<(), Error> {
        let (sender, receiver) = futures_channel::oneshot::channel();
        self.queue
            .on_submitted_work_done(move || sender.send(()).unwrap_or_default());
        self.wait(receiver).await
    }

    /// Waits for the first `words` of a `MAP_READ` buffer.
    pub(crate) async fn read(
        &self,
        buffer: &wgpu::Buffer,
        words: usize,
    ) -> Result<Vec<u32>, Error> {
        let range = ..words as u64 * 4;
        let (sender, receiver) = futures_channel::oneshot::channel();
        self.attempt(|_| {
            buffer.map_async(wgpu::MapMode::Read, range, move |result| {
                drop(sender.send(result))
            })
        })
        .await?;
        self.wait(receiver)
            .await?
            .map_err(|error| Error::DeviceLost(error.to_string()))?;
        let view = buffer
            .get_mapped_range(range)
            .map_err(|error| Error::Refused(error.to_string()))?;
        let mut words = with_capacity(words)?;
        words.extend(view.as_chunks().0.iter().copied().map(u32::from_ne_bytes));
        drop(view);
        buffer.unmap();
        Ok(words)
    }

    /// Native callbacks run only inside `poll`. A browser runs them from its event loop.
    #[cfg(not(target_family = "wasm"))]
    fn poll_until_idle(&self) -> Result<(), Error> {
        let began = std::time::Instant::now();
        // OpenGL's wait ends after 2.1 s whatever is asked, or at once if it fails.
        while !self.poll(PollType::Wait {
            submission_index: None,
            timeout: Some(self.timeout.saturating_sub(began.elapsed())),
        })? {
            if began.elapsed() >= self.timeout {
                return Err(self.time_out());
            }
            std::thread::sleep(Duration::from_millis(1));
        }
        Ok(())
    }

    async fn wait<R>(&self, receiver: futures_channel::oneshot::Receiver<R>) -> Result<R, Error> {
        #[cfg(not(target_family = "wasm"))]
        let answer = {
            self.poll_until_idle()?;
            receiver.await
        };
        #[cfg(target_family = "wasm")]
        let answer = {
            use futures_util::future::{Either, select};
            match select(receiver, gloo_timers::future::sleep(self.timeout)).await {
                Either::Left((answer, _)) => answer,
                Either::Right(_) => return Err(self.time_out()),
            }
        };
        self.still_there()?;
        answer.map_err(|_| Error::DeviceLost("the driver dropped a request".into()))
    }
}
