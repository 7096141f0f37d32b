//! An open device, whose every failure comes back as an [`Error`].

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use wgpu::{ErrorFilter, Features};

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
    lost: Arc<OnceLock<String>>,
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
                Err(error) => refusals.push(format!("{description} did not open: {error}")),
            }
        }
        Err(Error::NoAdapter(refusals.join("\n")))
    }

    fn watch(device: wgpu::Device, queue: wgpu::Queue, adapter: Adapter) -> Self {
        let lost = Arc::new(OnceLock::new());
        let (on_loss, on_error) = (lost.clone(), lost.clone());
        device.set_device_lost_callback(move |reason, message| {
            on_loss.get_or_init(|| format!("{message} ({reason:?})").trim().into());
        });
        // wgpu would panic. After an error that no scope caught, no later result can be trusted.
        device.on_uncaptured_error(Arc::new(move |error| {
            on_error.get_or_init(|| error.to_string());
        }));
        Self {
            raw: device,
            queue,
            timeout: Duration::from_secs(30),
            adapter,
            lost,
        }
    }

    fn still_there(&self) -> Result<(), Error> {
        self.lost
            .get()
            .map_or(Ok(()), |message| Err(Error::DeviceLost(message.clone())))
    }

    /// Runs `work`, and returns whatever error the driver raises meanwhile.
    pub(crate) async fn attempt<R>(
        &self,
        work: impl FnOnce(&wgpu::Device) -> R,
    ) -> Result<R, Error> {
        self.still_there()?;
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
            first = first.or(error
                .await
                .map(|error| Error::Refused(error.to_string().trim().into())));
        }
        if first.is_some() {
            // Work on a lost device looks merely invalid, until a poll delivers the loss.
            let _ = self.raw.poll(wgpu::PollType::Poll);
        }
        self.still_there()?;
        first.map_or(Ok(result), Err)
    }

    /// Compiles a shader whose only entry point is a compute kernel.
    pub(crate) async fn compute_pipeline(
        &self,
        label: &str,
        source: &str,
    ) -> Result<wgpu::ComputePipeline, Error> {
        let module = self.shader_module(label, source).await?;
        let descriptor = wgpu::ComputePipelineDescriptor {
            label: Some(label),
            layout: None,
            module: &module,
            entry_point: None,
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
        let words = bytemuck::pod_collect_to_vec(&view);
        drop(view);
        buffer.unmap();
        Ok(words)
    }

    async fn wait<R>(&self, receiver: futures_channel::oneshot::Receiver<R>) -> Result<R, Error> {
        // Native callbacks run only inside `poll`. A browser runs them from its event loop.
        if cfg!(not(target_family = "wasm")) {
            let polled = self.raw.poll(wgpu::PollType::Wait {
                submission_index: None,
                timeout: Some(self.timeout),
            });
            self.still_there()?;
            polled.map_err(|error| match error {
                wgpu::PollError::Timeout => Error::TimedOut(self.timeout),
                other => Error::DeviceLost(other.to_string()),
            })?;
        }
        #[cfg(not(target_family = "wasm"))]
        let answer = receiver.await;
        #[cfg(target_family = "wasm")]
        let answer = {
            use futures_util::future::{Either, select};
            match select(receiver, gloo_timers::future::sleep(self.timeout)).await {
                Either::Left((answer, _)) => answer,
                Either::Right(_) => return Err(Error::TimedOut(self.timeout)),
            }
        };
        self.still_there()?;
        answer.map_err(|_| Error::DeviceLost("the driver dropped a request".into()))
    }
}
