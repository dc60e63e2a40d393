package ddr.contact.impl.petsc.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.impl.petsc.wire.Ticket;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoorTest {
    @Test
    void itListensOnLoopbackAndAdmitsOnlyTheHolderOfItsToken(@TempDir Path folder) throws IOException {
        try (Door door = new Door(LaunchSettings.of(Map.of()));
                Door other = new Door(LaunchSettings.of(Map.of()));
                Socket silent = connect(door);
                Socket stranger = connect(door);
                Socket rank = connect(door)) {
            assertTrue(InetAddress.getByName(door.ticket.host()).isLoopbackAddress());
            door.ticket.write(folder.resolve("ticket"));
            assertEquals(
                    "rw-------",
                    PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("ticket"))));
            stranger.getOutputStream().write(other.ticket.tokenBytes());
            rank.getOutputStream().write(Ticket.read(folder.resolve("ticket")).tokenBytes());
            List<Integer> admitted = new ArrayList<>();
            for (int round = 0; round < 5; round++) {
                for (Socket socket : door.admit()) {
                    admitted.add(socket.getPort());
                    socket.close();
                }
            }
            assertEquals(List.of(rank.getLocalPort()), admitted);
            assertEquals(-1, stranger.getInputStream().read());
            door.close();
            assertEquals(-1, silent.getInputStream().read());
        }
    }

    private static Socket connect(Door door) throws IOException {
        return new Socket(door.ticket.host(), door.ticket.port());
    }
}
