package dev.lintel.publish.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.junit.jupiter.api.Test;

class StoreAddressTest {
    @Test
    void aHostWithAnUnderscoreIsCalledByItsAddress() throws UnknownHostException {
        StoreAddress address = StoreAddress.of("http://my_store:3030/data?key=1");
        assertThat(address.request("urn:a", host -> InetAddress.getByAddress(host, new byte[] {127, 0, 0, 1}))
                        .build()
                        .uri())
                .hasToString("http://127.0.0.1:3030/data?key=1&graph=urn%3Aa");
        assertThatThrownBy(() -> StoreAddress.of("https://my_store/data")).hasMessageContaining("certificate");
    }
}
