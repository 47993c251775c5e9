//! Many clients, and slow ones.

use super::Server;
use super::client::Client;

const CONNECTIONS: usize = 50;

const TARGETS: [(&str, &str); 5] = [
    ("/api/search?q=newt&limit=3", "NISTu11"),
    ("/api/convert?value=3&from=ft&to=m", "0.9144 m"),
    ("/api/build?expression=mm/s%5E2", "unit!(mm*s^-2)"),
    ("/units/NISTu78", "0.3048"),
    ("/", "<title>"),
];

fn run_load(clients: &mut [Client], requests: usize) {
    std::thread::scope(|scope| {
        for client in clients {
            scope.spawn(|| {
                for (target, expected) in TARGETS.iter().cycle().take(requests / CONNECTIONS) {
                    let answer = client.request("GET", target, "", "");
                    assert!(answer.status == 200 && answer.body.contains(expected), "{answer:?}");
                }
            });
        }
    });
}

fn resident_kib(server: &Server) -> u64 {
    let id = server.process.0.id().to_string();
    let Ok(status) = std::fs::read_to_string(format!("/proc/{id}/status")) else {
        let ps = std::process::Command::new("ps").args(["-o", "rss=", "-p", &id]).output();
        return String::from_utf8(ps.unwrap().stdout).unwrap().trim().parse().unwrap();
    };
    let line = status.lines().find(|line| line.starts_with("VmRSS:")).unwrap();
    line.split_whitespace().nth(1).unwrap().parse().unwrap()
}

#[test]
fn ten_thousand_requests_succeed_in_flat_memory() {
    let server = Server::start(&[]);
    let mut clients: Vec<_> = (0..CONNECTIONS).map(|_| Client::connect(server.port)).collect();
    run_load(&mut clients, 2_000);
    let warm = resident_kib(&server);
    run_load(&mut clients, 8_000);
    let after = resident_kib(&server);
    println!("resident: {warm} KiB after 2,000 requests, {after} KiB after 10,000");
    assert!(after <= warm + 1024, "{warm} KiB grew to {after} KiB");
}

#[test]
fn idle_clients_keep_nobody_out_and_are_dropped() {
    let server = Server::start(&[]);
    // More than the server keeps open.
    let mut idle: Vec<_> = (0..550).map(|_| Client::connect(server.port)).collect();
    let mut slow = Client::connect(server.port);
    slow.send("GET /api/convert?value=3&from=ft&to=m HTTP/1.1\r\n");
    assert_eq!(server.get("/").status, 200);
    // It was answered while the slow client was still being waited for.
    slow.send("Host: 127.0.0.1\r\n\r\n");
    assert_eq!(slow.receive().status, 200);
    idle.pop().unwrap().wait_for_close();
}
