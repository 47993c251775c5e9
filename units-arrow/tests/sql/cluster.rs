//! The same queries on Ballista's own scheduler and executors, which know nothing of units.

use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use ballista::prelude::SessionContextExt;
use ballista_executor::executor_process::{ExecutorProcessConfig, start_executor_process};
use ballista_scheduler::cluster::BallistaCluster;
use ballista_scheduler::config::SchedulerConfig;
use ballista_scheduler::scheduler_process::start_server;
use datafusion::prelude::{ParquetReadOptions, SessionContext};
use tempfile::TempDir;
use tokio::runtime::{Builder, Runtime};
use units_arrow::sql;

use crate::support::{assert_error, run};
use crate::{cases, example, folders};

const HOST: Ipv4Addr = Ipv4Addr::LOCALHOST;

/// Dropping it stops the servers, since they are tasks of its runtime.
struct Cluster {
    runtime: Runtime,
    address: String,
    work: [TempDir; 2],
}

impl Cluster {
    fn start() -> Self {
        // Unoptimised, the planner needs more stack than a thread has by default.
        let runtime =
            Builder::new_multi_thread().enable_all().thread_stack_size(16 << 20).build().unwrap();
        let listeners = [(); 5].map(|()| TcpListener::bind((HOST, 0)).unwrap());
        let [scheduler_port, ports @ ..] = listeners.map(|it| it.local_addr().unwrap().port());
        let work = [(); 2].map(|()| TempDir::new().unwrap());

        let config = SchedulerConfig {
            external_host: HOST.to_string(),
            bind_port: scheduler_port,
            ..SchedulerConfig::default()
        };
        let cluster = runtime.block_on(BallistaCluster::new_from_config(&config)).unwrap();
        let state = cluster.cluster_state();
        runtime.spawn(start_server(cluster, (HOST, scheduler_port).into(), Arc::new(config)));
        for (ports, work) in ports.chunks(2).zip(&work) {
            runtime.spawn(start_executor_process(Arc::new(ExecutorProcessConfig {
                external_host: Some(HOST.to_string()),
                port: ports[0],
                grpc_port: ports[1],
                scheduler_host: HOST.to_string(),
                scheduler_port,
                scheduler_connect_timeout_seconds: 60,
                vcores: 1,
                work_dir: Some(work.path().to_str().unwrap().into()),
                ..ExecutorProcessConfig::default()
            })));
        }
        let registered = async {
            while state.registered_executor_metadata().await.len() < 2 {
                tokio::time::sleep(Duration::from_millis(50)).await;
            }
        };
        let limited = async { tokio::time::timeout(Duration::from_secs(120), registered).await };
        runtime.block_on(limited).expect("both executors register");
        Self { runtime, address: format!("{HOST}:{scheduler_port}"), work }
    }

    async fn context(&self, folder: &TempDir) -> SessionContext {
        let context = SessionContext::remote(&format!("df://{}", self.address)).await.unwrap();
        sql::register_folder(&context, "t", folder.path().to_str().unwrap()).await.unwrap();
        context
    }
}

#[test]
fn a_cluster_gives_the_same_results() {
    let (cluster, trips) = (Cluster::start(), cases::trips());
    cluster.runtime.block_on(async {
        let context = cluster.context(&trips).await;
        cases::check(&context).await;

        let file = trips.path().join("b.parquet");
        let options = ParquetReadOptions::default().skip_metadata(false);
        context.register_parquet("b", file.to_str().unwrap(), options).await.unwrap();
        assert_eq!(run(&context, "SELECT max(convert_unit(time, 's')) FROM b").await, "[s] 120");

        let damaged = folders::with_a_damaged_page();
        let outcome = run(&cluster.context(&damaged).await, "SELECT sum(depth) FROM t").await;
        assert_error(&outcome, &["b.parquet", "column `depth` is damaged"]);
    });
    for work in &cluster.work {
        assert!(work.path().read_dir().unwrap().next().is_some(), "an executor ran no task");
    }

    let query =
        "SELECT site, sum(distance) / sum(time) AS speed FROM t GROUP BY site ORDER BY site";
    let remote = example::sql(&trips, &[query, &cluster.address]);
    assert_eq!((remote.0, &remote.1), (Some(0), &example::sql(&trips, &[query]).1), "{}", remote.2);
}
